#pragma once

#include "graph/edge_list.hpp"
#include "graph/graph.hpp"
#include "support/workers.hpp"

namespace communities {

/// The graph whose weights are the flows of a random walk, at any scale, with `nodes.flow`.
/// No weight is negative.
Graph buildFlowGraph(EdgeList edges, const Workers& workers);

}  // namespace communities
