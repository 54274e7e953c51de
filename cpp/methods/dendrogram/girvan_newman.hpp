#pragma once

#include <optional>

#include "graph/edge_list.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Time grows with the nodes times the square of the edges: minutes at this size, for some graphs.
inline constexpr EdgeIndex kMaxGirvanNewmanEdges = 10'000;

/// Cuts into `count` communities, or else into the fewest that have the highest modularity.
DividedGraph girvanNewman(EdgeList edges, std::optional<double> count, Monitor& monitor);

}  // namespace communities
