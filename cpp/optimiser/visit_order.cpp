#include "optimiser/visit_order.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "graph/grouping.hpp"

namespace communities {
namespace {

/// From this many nodes a graph outgrows the fastest caches, and a full shuffle starts to cost.
constexpr NodeId kNodesWorthRuns = 2048;

/// Runs grow no longer than this, where the memory is read at full speed.
constexpr NodeId kLongestRun = 256;

constexpr CommunityId kDegreeClasses = 33;

/// A hub has this many times the mean degree.
constexpr double kHubFactor = 2;

template <class ClassOf>
void sortByDegreeClass(const Graph& graph, std::vector<NodeId>& nodes, ClassOf classOf) {
  Grouping classes{Membership(graph.nodeCount()), kDegreeClasses};
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    classes.groupOf[node] = classOf(graph.degreeOf(node));
  }
  nodes = listMembers(classes, nodes).nodes;
}

}  // namespace

std::vector<NodeId> visitOrder(NodeId nodeCount, Order order, Random& random) {
  const NodeId runLength =
      nodeCount < kNodesWorthRuns ? 1 : std::min(kLongestRun, nodeCount / kLongestRun);
  std::vector<NodeId> runs((nodeCount + runLength - 1) / runLength);
  std::iota(runs.begin(), runs.end(), 0);
  if (order == Order::Random) random.shuffle(std::span(runs));
  if (runLength == 1) return runs;

  std::vector<NodeId> nodes(nodeCount);
  NodeId* next = nodes.data();
  for (const NodeId run : runs) {
    const NodeId first = run * runLength;
    NodeId* const end = next + std::min(runLength, nodeCount - first);
    for (NodeId node = first; next != end; ++node) *next++ = node;
  }
  return nodes;
}

void putLowDegreesFirst(const Graph& graph, std::vector<NodeId>& nodes) {
  sortByDegreeClass(graph, nodes, [](EdgeIndex degree) { return std::bit_width(degree); });
}

void putHubsLast(const Graph& graph, std::vector<NodeId>& nodes) {
  const double hubDegree = kHubFactor * graph.neighbors.size() / graph.nodeCount();
  sortByDegreeClass(graph, nodes, [&](EdgeIndex degree) { return degree > hubDegree ? 1 : 0; });
}

}  // namespace communities
