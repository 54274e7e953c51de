#include "methods/constrained_start.hpp"

#include <algorithm>

#include "graph/aggregation.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

/// Leaves the nodes that `stays` accepts in their groups, and gives every other its own.
template <class Stays>
Grouping splitOff(const Grouping& labels, Stays stays) {
  std::vector<NodeId> firstOf(labels.count, kNone);
  Membership leaderOf(labels.groupOf.size());
  for (NodeId node = 0; node < leaderOf.size(); ++node) {
    NodeId& first = firstOf[labels.groupOf[node]];
    const bool staying = stays(node);
    if (staying && first == kNone) first = node;
    leaderOf[node] = staying ? first : node;
  }
  return renumber(std::move(leaderOf));
}

PinnedGraph pinFixedNodes(const Graph& graph, const Grouping& labels, const Options& options) {
  Grouping nodeOf = splitOff(labels, [&](NodeId node) { return options.fixed[node] != 0; });
  Graph pinned = aggregate(graph, nodeOf);
  pinned.nodes.pins.resize(nodeOf.count);
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (options.fixed[node] == 0) continue;
    pinned.nodes.pins[nodeOf.groupOf[node]] = 1;
    const double size = pinned.nodes.sizeOf(nodeOf.groupOf[node]);
    if (size <= options.bounds.max) continue;
    fail(ErrorCode::InvalidOption,
         {"maxSize is ", options.bounds.max, ", but the fixed nodes with the initial label ",
          options.initial[node], " have size ", size, " together."});
  }
  return {std::move(nodeOf), std::move(pinned)};
}

}  // namespace

void checkBounds(const NodeWeights& nodes, const SizeBounds& bounds) {
  if (bounds.min > bounds.max) {
    fail(ErrorCode::InvalidOption,
         {"minSize is ", bounds.min, ", which is more than maxSize, ", bounds.max, "."});
  }
  for (NodeId node = 0; bounds.max < kInfinity && node < nodes.count(); ++node) {
    if (nodes.sizeOf(node) <= bounds.max) continue;
    fail(ErrorCode::InvalidOption, {"maxSize is ", bounds.max, ", but nodeSize[", node,
                                    "] alone is ", nodes.sizeOf(node), "."});
  }
}

ConstrainedStart constrainedStart(const Graph& graph, const Options& options) {
  if constexpr (kCoreHas<feature::Constraints>) checkBounds(graph.nodes, options.bounds);
  if (options.initial.empty()) return {};
  Grouping communities = splitOff(renumberAnyLabels(options.initial),
                                  [&](NodeId node) { return options.initial[node] != kNewNode; });

  std::optional<PinnedGraph> pinned;
  if (kCoreHas<feature::Constraints> && std::any_of(options.fixed.begin(), options.fixed.end(),
                                                    [](auto flag) { return flag != 0; })) {
    pinned = pinFixedNodes(graph, communities, options);
    communities.groupOf = contract(pinned->nodeOf, communities.groupOf);
  }
  if (options.bounds.hasMaximum()) {
    // A community that is too large starts again from single nodes.
    const NodeWeights& nodes = (pinned ? pinned->graph : graph).nodes;
    const std::vector<double> sizes =
        sumByGroup(nodes, communities.groupOf, communities.count).size;
    communities = splitOff(communities, [&](NodeId node) {
      return sizes[communities.groupOf[node]] <= options.bounds.max;
    });
  }
  return {std::move(pinned), std::move(communities)};
}

}  // namespace communities
