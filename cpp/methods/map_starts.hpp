#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// The map equation has good partitions to which no single move or merge leads. This runs again
/// from the likely ones, and keeps what is better than `outcome`.
void tryOtherStarts(Search& search, const Graph& graph, Outcome& outcome);

}  // namespace communities
