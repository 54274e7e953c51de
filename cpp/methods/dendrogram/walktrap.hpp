#pragma once

#include "graph/edge_list.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Time grows with the nodes times the edges: minutes at this size.
inline constexpr EdgeIndex kMaxWalktrapEdges = 250'000;

/// Walks take `steps` steps, from 1, and ignore direction. The cut is as for `fastGreedy`.
DividedGraph walktrap(EdgeList edges, std::optional<double> count, std::uint32_t steps,
                      Monitor& monitor);

}  // namespace communities
