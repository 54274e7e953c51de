// An undirected edge's flow is its weight. A directed one carries its share of its source's
// PageRank, whose jumps land on nodes by their out-strength and are not counted as flow
// (Lambiotte and Rosvall 2012).
#include "objectives/flow_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"

namespace communities {
namespace {

constexpr double kDamping = 0.85;

/// A node keeps what has reached it until that is this share of its rank.
constexpr double kLeastRise = 1e-12;

/// Row v lists the targets of v's edges, each with the share of its `strength` that the edge has.
/// The rows from `nodeCount` on are those of the targets, and are not used.
Graph outgoingShares(EdgeList edges, const Workers& workers) {
  const NodeId nodeCount = edges.nodeCount;
  for (NodeId& target : edges.target) target += nodeCount;
  edges.nodeCount *= 2;
  edges.nodeSize = {};
  edges.directed = false;
  Graph ends = buildGraph(std::move(edges), Simplify::Nothing, workers);
  ends.makeWeightsReal();
  for (NodeId node = 0; node < nodeCount; ++node) {
    for (EdgeIndex entry = ends.offsets[node]; entry < ends.offsets[node + 1]; ++entry) {
      ends.weights[entry] /= ends.nodes.strength[node];
      ends.neighbors[entry] -= nodeCount;
    }
  }
  return ends;
}

/// Each node adds what has `arrived` to its rank, and passes on the damped part. So only nodes that
/// still change cost time. Dead ends jump as all nodes do, which only scales the ranks.
[[gnu::noinline]] bool passOn(const Graph& shares, std::span<double> ranks,
                              std::span<double> arrived) {
  const Adjacency<Weight> adjacency = shares.realAdjacency();
  bool hasPassed = false;
  for (NodeId node = 0; node < ranks.size(); ++node) {
    if (arrived[node] <= kLeastRise * ranks[node] + std::numeric_limits<double>::min()) continue;
    ranks[node] += arrived[node];
    const double passed = kDamping * std::exchange(arrived[node], 0);
    adjacency.forEachEdge(node,
                          [&](NodeId target, Weight share) { arrived[target] += passed * share; });
    hasPassed = true;
  }
  return hasPassed;
}

EdgeList directedFlows(EdgeList edges, const Workers& workers) {
  EdgeList flows{
      .nodeSize = std::move(edges.nodeSize), .nodeCount = edges.nodeCount, .directed = true};
  Graph shares = outgoingShares(std::move(edges), workers);
  std::vector<double> ranks(flows.nodeCount);
  std::vector<double> jumps = std::move(shares.nodes.strength);
  while (passOn(shares, ranks, jumps)) {
  }
  flows.allocate(shares.offsets[flows.nodeCount], true);
  for (NodeId node = 0; node < flows.nodeCount; ++node) {
    for (EdgeIndex entry = shares.offsets[node]; entry < shares.offsets[node + 1]; ++entry) {
      flows.setEdge(entry, node, shares.neighbors[entry], ranks[node] * shares.weights[entry]);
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
