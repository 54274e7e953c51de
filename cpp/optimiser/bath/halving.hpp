#pragma once

#include "graph/grouping.hpp"
#include "optimiser/bath/bath.hpp"

namespace communities {

/// Gives half of each large group a new label, by a bath of two labels on that group as a graph of
/// its own. Beside the whole graph a group is so light that it would rather stay together.
void halveLargeGroups(Search& search, Bath& bath, const Graph& graph, Grouping& groups,
                      std::uint32_t sweeps);

}  // namespace communities
