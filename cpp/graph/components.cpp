#include "graph/components.hpp"

#include <bit>

#include "graph/row_warming.hpp"

namespace communities {
namespace {

/// One thread's breadth-first searches.
class PartFinder {
 public:
  PartFinder(const Graph& graph, MembershipView communityOf)
      : graph_(graph),
        waitingIn_(Buffer<CommunityId>::copyOf(communityOf)),
        reached_(graph.nodeCount()) {}

  /// Notes the root for each node of its part.
  [[gnu::noinline]] void search(NodeId root, NodeId* rootOf) {
    CommunityId* const waitingIn = waitingIn_.data();
    const CommunityId community = std::exchange(waitingIn[root], kNone);
    const NodeId* const neighbors = graph_.neighbors.data();
    NodeId* head = reached_.data();
    NodeId* tail = head;
    *tail++ = root;
    while (head != tail) {
      const std::span<const NodeId> batch(head, std::min<std::size_t>(kWarmedRows, tail - head));
      head += batch.size();
      warmRows(graph_.unweightedAdjacency(), batch);
      for (const NodeId node : batch) {
        rootOf[node] = root;
        for (EdgeIndex at = graph_.offsets[node], end = graph_.offsets[node + 1]; at < end; ++at) {
          if (waitingIn[neighbors[at]] != community) continue;
          if (graph_.weightAt(at) <= 0) continue;
          waitingIn[*tail++ = neighbors[at]] = kNone;
        }
      }
    }
  }

  bool hasReached(NodeId node) const { return waitingIn_[node] == kNone; }

 private:
  const Graph& graph_;
  /// A node keeps its label here until a search reaches it, so one comparison asks both questions.
  Buffer<CommunityId> waitingIn_;
  Buffer<NodeId> reached_;
};

}  // namespace

[[gnu::noinline]] Grouping connectedParts(const Graph& graph, MembershipView communityOf,
                                          const Workers& allWorkers) {
  const Workers workers = allWorkers.forEdges(graph.neighbors.size());
  Membership rootOf(graph.nodeCount());
  PerWorker<PartFinder> finders(workers);
  // The communities are dealt out by their labels.
  const std::uint32_t hands = workers.areSeveral() ? std::bit_ceil(4 * workers.count()) : 1;
  workers.forEachSlice(hands, hands, [&](Slice hand, std::uint32_t worker) {
    PartFinder& finder = finders.of(worker, graph, communityOf);
    for (NodeId node = 0; node < graph.nodeCount(); ++node) {
      const bool isDealt = (communityOf[node] & (hands - 1)) == hand.index;
      if (isDealt & !finder.hasReached(node)) finder.search(node, rootOf.data());
    }
  });
  return renumber(std::move(rootOf));
}

Grouping connectedParts(const Graph& graph) {
  return connectedParts(graph, Membership(graph.nodeCount()));
}

}  // namespace communities
