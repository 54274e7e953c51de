#pragma once

#include "graph/grouping.hpp"
#include "optimiser/search.hpp"

namespace communities {

/// Splits each community into connected parts that are well connected to the rest of it. The parts
/// of one community get consecutive labels, which keeps the next level's memory accesses close.
Grouping refine(Search& search, const Graph& graph, const Grouping& communities);

}  // namespace communities
