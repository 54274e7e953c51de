// The planted partition model with fixed numbers of edges inside and between communities. Each kind
// of pair is walked in order, jumping from one chosen pair to the next: so the time is linear, and
// no pair can be chosen twice.
#include "generators/planted_partition.hpp"

#include <algorithm>
#include <cmath>

#include "support/error.hpp"
#include "support/portable_math.hpp"
#include "support/random.hpp"

namespace communities {
namespace {

/// Up to this many pairs for each edge, it is as quick to decide on every pair.
constexpr double kDensePairs = 16;

double pairsAmong(double nodes) { return nodes * (nodes - 1) / 2; }

/// How many of the pairs to pass over before the first of `edges` uniformly chosen ones.
double drawGap(double pairs, double edges, Random& random) {
  if (pairs <= kDensePairs * edges) {
    double gap = 0;
    while (random.uniform() * (pairs - gap) >= edges) ++gap;
    return gap;
  }
  // The least of `edges` uniform numbers, on a range shortened because pairs are not drawn twice.
  const double least = 1 - portable::exp(portable::logOnePlus(-random.uniform()) / edges);
  return std::clamp(std::floor(least * (pairs - (edges - 1) / 2)), 0.0, pairs - edges);
}

struct PairKind {
  bool inside;
  double pairs;
  double edges;
};

void addEdges(PlantedGraphBuilder& graph, NodeId communitySize, PairKind left, Random& random) {
  // The walk stands at the pair (node, next), and the node's partners stop before `end`.
  NodeId node = kNone;
  double next = 0;
  double end = 0;
  for (; left.edges > 0; --left.edges) {
    const double gap = drawGap(left.pairs, left.edges, random);
    left.pairs -= gap + 1;
    for (next += gap; next >= end;) {
      ++node;
      const NodeId border = std::min((node / communitySize + 1) * communitySize, graph.nodeCount());
      next = next - end + (left.inside ? node + 1 : border);
      end = left.inside ? border : graph.nodeCount();
    }
    graph.addEdge(node, static_cast<NodeId>(next++));
  }
}

}  // namespace

PlantedGraph plantedPartition(const PlantedPartitionParameters& parameters) {
  const auto [nodeCount, size, degree, mixing, seed] = parameters;
  if (size > nodeCount) {
    fail(ErrorCode::InvalidOption,
         {"communitySize is ", size, ", more than the nodeCount of ", nodeCount, "."});
  }
  const double fullCommunities = std::floor(nodeCount / size);
  const double pairsInside =
      fullCommunities * pairsAmong(size) + pairsAmong(nodeCount - fullCommunities * size);
  const double edgeCount = std::floor(nodeCount * degree / 2 + 0.5);
  const double edgesBetween = std::floor(edgeCount * mixing + 0.5);
  const PairKind inside{true, pairsInside, edgeCount - edgesBetween};
  const PairKind between{false, pairsAmong(nodeCount) - pairsInside, edgesBetween};
  for (const PairKind& kind : {inside, between}) {
    if (kind.edges <= kind.pairs) continue;
    fail(ErrorCode::InvalidOption,
         {"degree ", degree, " at mixing ", mixing, " gives a node ",
          roughly(2 * kind.edges / nodeCount), " neighbours ", kind.inside ? "inside" : "outside",
          " its community, but communitySize ", size, " and nodeCount ", nodeCount,
          " leave room for ", roughly(2 * kind.pairs / nodeCount), "."});
  }

  PlantedGraphBuilder graph(nodeCount, edgeCount);
  Random random(seed);
  for (const PairKind& kind : {inside, between}) {
    addEdges(graph, static_cast<NodeId>(size), kind, random);
  }
  return graph.finishInBlocks(static_cast<NodeId>(size));
}

}  // namespace communities
