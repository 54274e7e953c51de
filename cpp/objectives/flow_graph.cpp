// An undirected edge's flow is its weight. A directed one carries its share of its source's
// PageRank, whose jumps land on nodes by their out-strength and are not counted as flow
// (Lambiotte and Rosvall 2012).
#include "objectives/flow_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"

namespace communities {
namespace {

constexpr double kDamping = 0.85;

/// Ranks only rise, by less each sweep. What is then left is a few times this share of their sum.
constexpr double kLeastRise = 1e-12;

/// Row v lists the sources of v's edges, each with the share of its out-strength that the edge has.
/// The rows from `nodeCount` on are those of the sources, whose `strength` is the out-strength.
Graph incomingShares(EdgeList edges, const Workers& workers) {
  const NodeId nodeCount = edges.nodeCount;
  for (NodeId& source : edges.source) source += nodeCount;
  edges.nodeCount *= 2;
  edges.nodeSize = {};
  edges.directed = false;
  Graph ends = buildGraph(std::move(edges), Simplify::Nothing, workers);
  ends.makeWeightsReal();
  for (EdgeIndex entry = 0; entry < ends.offsets[nodeCount]; ++entry) {
    ends.weights[entry] /= ends.nodes.strength[ends.neighbors[entry]];
    ends.neighbors[entry] -= nodeCount;
  }
  return ends;
}

/// One sweep of Gauss and Seidel over rank = jumps + damping * inflow. Dead ends jump as all nodes
/// do, which only scales the solution. Returns the share by which the sum of the ranks rose.
[[gnu::noinline]] double sweepRanks(const Graph& shares, std::vector<double>& ranks) {
  const Adjacency<Weight> adjacency = shares.realAdjacency();
  const Weight* const jumps = shares.nodes.strength.data() + ranks.size();
  double rise = 0;
  double sum = 0;
  for (NodeId node = 0; node < ranks.size(); ++node) {
    double inflow = 0;
    adjacency.forEachEdge(node,
                          [&](NodeId source, Weight share) { inflow += ranks[source] * share; });
    const double rank = jumps[node] + kDamping * inflow;
    rise += rank - std::exchange(ranks[node], rank);
    sum += rank;
  }
  return sum > 0 ? rise / sum : 0;
}

EdgeList directedFlows(EdgeList edges, const Workers& workers) {
  EdgeList flows{
      .nodeSize = std::move(edges.nodeSize), .nodeCount = edges.nodeCount, .directed = true};
  const Graph shares = incomingShares(std::move(edges), workers);
  std::vector<double> ranks(flows.nodeCount);
  while (sweepRanks(shares, ranks) > kLeastRise) {
  }
  flows.allocate(shares.offsets[flows.nodeCount], true);
  for (NodeId node = 0; node < flows.nodeCount; ++node) {
    for (EdgeIndex entry = shares.offsets[node]; entry < shares.offsets[node + 1]; ++entry) {
      const NodeId source = shares.neighbors[entry];
      flows.setEdge(entry, source, node, ranks[source] * shares.weights[entry]);
    }
  }
  return flows;
}

}  // namespace

Graph buildFlowGraph(EdgeList edges, const Workers& workers) {
  if (edges.directed) edges = directedFlows(std::move(edges), workers);
  Graph graph = buildGraph(std::move(edges), Simplify::Nothing, workers);
  graph.makeWeightsReal();
  NodeWeights& nodes = graph.nodes;
  nodes.flow = graph.totals.directed ? nodes.inStrength : nodes.strength;
  // Strength counts a self-loop twice, but a walk takes it once.
  for (NodeId node = 0; !graph.totals.directed && node < nodes.inner.size(); ++node) {
    nodes.flow[node] -= nodes.inner[node];
  }
  return graph;
}

}  // namespace communities
