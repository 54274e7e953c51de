#pragma once

#include "graph/edge_list.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

inline constexpr EdgeIndex kMaxWalktrapEdges = 250'000;

/// Time follows the edges that walks read: where they reach everything, the nodes times the edges.
/// This many take minutes.
inline constexpr double kMaxWalktrapWork = 2e11;

/// Walks take `steps` steps, from 1, and ignore direction. The cut is as for `fastGreedy`.
DividedGraph walktrap(EdgeList edges, std::optional<double> count, std::uint32_t steps,
                      Monitor& monitor);

}  // namespace communities
