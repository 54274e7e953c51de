#pragma once

#include "graph/edge_list.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Time grows with the nodes times the neighbours of the largest cluster: minutes at this size.
inline constexpr EdgeIndex kMaxFastGreedyEdges = 1'000'000;

/// Cuts into `count` communities, or else into the fewest that have the highest modularity.
DividedGraph fastGreedy(EdgeList edges, std::optional<double> count, bool balanced,
                        Monitor& monitor);

}  // namespace communities
