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

/// Cuts sets of nodes out of a graph, each in a time that follows its own rows.
class PartCutter {
 public:
  explicit PartCutter(const Graph& graph) : graph_(graph), placeOf_(graph.nodeCount(), kNone) {}

  /// The graph whose node i is `nodes[i]`, which rise. It keeps the nodes' weights and the totals,
  /// so an objective scores its communities as it does in the whole.
  Graph cut(std::span<const NodeId> nodes);

 private:
  const Graph& graph_;
  Membership placeOf_;
};

/// The parts that edges of any sign and direction hold together, numbered from the largest down.
Grouping connectedComponents(const EdgeList& edges);

}  // namespace communities
