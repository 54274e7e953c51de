#include "measures/inner_strengths.hpp"

#include "graph/build_graph.hpp"

namespace communities {

std::vector<Weight> innerStrengths(EdgeList edges, MembershipView labels) {
  // Rows are summed in one order, whatever that of the edges.
  const Graph graph = buildGraph(std::move(edges));
  std::vector<Weight> strengths(graph.nodeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    Weight sum = 2 * graph.nodes.innerOf(node);
    graph.forEachEdge(node, [&](NodeId neighbor, Weight weight) {
      if (labels[neighbor] == labels[node]) sum += weight;
    });
    strengths[node] = sum * graph.totals.unit;
  }
  return strengths;
}

}  // namespace communities
