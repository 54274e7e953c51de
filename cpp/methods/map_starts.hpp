#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// The map equation has good partitions to which no single move or merge leads. So after the
/// ensemble, this runs again from the likely ones, and keeps the best.
Outcome minimiseCodelength(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                           std::uint32_t ensemble);

}  // namespace communities
