#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// Recombines `runCount` searches, or more on a small graph, into a result at least as good as the
/// best of them. The first is the search that `iterate` would make on one thread. With a count of
/// 1, this is `iterate`, and with `kEndless` it goes on until the time limit.
Outcome runEnsemble(Search& search, const Graph& graph, std::optional<Grouping> start,
                    std::uint32_t runCount);

}  // namespace communities
