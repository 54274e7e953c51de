#include "graph/components.hpp"

namespace communities {

[[gnu::noinline]] Grouping connectedParts(const Graph& graph, MembershipView communityOf) {
  Grouping parts{Membership(graph.nodeCount()), 0};
  // A node keeps its label here until the search reaches it, so one comparison asks both questions.
  Membership waitingIn(communityOf.begin(), communityOf.end());
  Buffer<NodeId> reached(graph.nodeCount() + 1);
  graph.withAdjacency([&](auto adjacency) {
    for (NodeId root = 0; root < graph.nodeCount(); ++root) {
      const CommunityId community = std::exchange(waitingIn[root], kNone);
      if (community == kNone) continue;
      reached[0] = root;
      for (NodeId head = 0, tail = 1; head < tail; ++head) {
        parts.groupOf[reached[head]] = parts.count;
        adjacency.forEachEdge(reached[head], [&](NodeId neighbor, auto weight) {
          const bool joins = (waitingIn[neighbor] == community) & (weight > 0);
          waitingIn[neighbor] = joins ? kNone : waitingIn[neighbor];
          reached[tail] = neighbor;
          tail += joins ? 1 : 0;
        });
      }
      ++parts.count;
    }
  });
  return parts;
}

Grouping connectedParts(const Graph& graph) {
  return connectedParts(graph, Membership(graph.nodeCount()));
}

}  // namespace communities
