#pragma once

#include "graph/edge_list.hpp"
#include "graph/graph.hpp"
#include "graph/grouping.hpp"

namespace communities {

/// For each group, the graph of its members and the edges between them, in their order. Node i of
/// a graph is its group's member i. No node is listed twice, and some may be in no group.
std::vector<EdgeList> inducedGraphs(const EdgeList& edges, const Members& groups);

/// The nodes keep their strengths, so every objective scores a partition of the regions as before.
Graph withoutEdgesBetween(const Graph& graph, MembershipView regionOf);

/// The parts that edges of any sign and direction hold together, numbered from the largest down.
Grouping connectedComponents(const EdgeList& edges);

}  // namespace communities
