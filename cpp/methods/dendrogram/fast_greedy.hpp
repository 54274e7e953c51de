#pragma once

#include "graph/edge_list.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Where large clusters share many neighbours, time can still grow with the square of the edges.
inline constexpr EdgeIndex kMaxFastGreedyEdges = 1'000'000;

/// Cuts into `count` communities, or else into the fewest that have the highest modularity.
DividedGraph fastGreedy(EdgeList edges, std::optional<double> count, bool balanced,
                        Monitor& monitor);

}  // namespace communities
