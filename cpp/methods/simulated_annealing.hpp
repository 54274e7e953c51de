#pragma once

#include "graph/edge_list.hpp"
#include "methods/options.hpp"
#include "methods/result.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Of the options it reads the seed, the objective, which has a resolution, and `count`, which here
/// is the most communities.
Result simulatedAnnealing(EdgeList edges, const Options& options,
                          std::optional<std::uint32_t> sweeps, Monitor& monitor);

}  // namespace communities
