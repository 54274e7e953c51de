// A breadth-first search starts from each neighbour of the node, all in one queue. Searches that
// meet become one, and one that runs dry has found a part. The last is left unfinished, so the
// bulk of a large community is not walked.
#include "optimiser/bounds/loose_piece.hpp"

namespace communities {

std::uint32_t LoosePiece::leaderOf(std::uint32_t search) {
  while (leaders_[search] != search) search = leaders_[search] = leaders_[leaders_[search]];
  return search;
}

std::vector<NodeId> LoosePiece::around(NodeId node, MembershipView communityOf) {
  const auto forEachFellow = [&](NodeId member, auto visit) {
    graph_.forEachEdge(member, [&](NodeId other, Weight weight) {
      if (weight > 0 && other != node && communityOf[other] == communityOf[node]) visit(other);
    });
  };
  std::vector<NodeId> reached;
  leaders_.clear();
  forEachFellow(node, [&](NodeId start) {
    leaders_.push_back(searchOf_[start] = reached.size());
    reached.push_back(start);
  });

  std::vector<NodeId> queuedFor(reached.size(), 1);
  for (std::size_t head = 0, running = reached.size(); running > 1; ++head) {
    const std::uint32_t search = leaderOf(searchOf_[reached[head]]);
    forEachFellow(reached[head], [&](NodeId other) {
      if (searchOf_[other] == kNone) {
        searchOf_[other] = search;
        reached.push_back(other);
        ++queuedFor[search];
      } else if (const std::uint32_t met = leaderOf(searchOf_[other]); met != search) {
        leaders_[met] = search;
        queuedFor[search] += queuedFor[met];
        --running;
      }
    });
    // The only search that is left stays, even if it has just run dry.
    if (running > 1 && --queuedFor[search] == 0) --running;
  }

  std::vector<NodeId> piece{node};
  for (const NodeId member : reached) {
    if (queuedFor[leaderOf(std::exchange(searchOf_[member], kNone))] == 0) piece.push_back(member);
  }
  return piece;
}

}  // namespace communities
