#pragma once

#include "graph/graph.hpp"
#include "graph/grouping.hpp"
#include "optimiser/settings.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Lets each community below the minimum size take nodes from its neighbours, if that brings it up
/// to the minimum and makes no other one small. Connected communities stay connected, and fixed
/// nodes stay put. It gives up at the time limit, or after work in proportion to the graph. Returns
/// how many nodes moved.
std::size_t growSmall(const Graph& graph, const SizeBounds& bounds, Grouping& communities,
                      Monitor& monitor);

}  // namespace communities
