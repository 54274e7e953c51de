// A breadth-first search starts from each neighbour of the node, all in one queue. Searches that
// meet become one, and one that runs dry has found a part. The last is left unfinished, so the
// bulk of a large community is not walked.
#include "optimiser/bounds/loose_piece.hpp"

namespace communities {
namespace {

/// A hub's row is read in parts, since the searches mostly meet long before its end.
constexpr EdgeIndex kEdgesPerTurn = 16;

}  // namespace

std::uint32_t LoosePiece::leaderOf(std::uint32_t search) {
  while (leaders_[search] != search) search = leaders_[search] = leaders_[leaders_[search]];
  return search;
}

std::vector<NodeId> LoosePiece::around(NodeId node, MembershipView communityOf) {
  const auto forEachFellow = [&](EdgeIndex first, EdgeIndex end, auto visit) {
    work_ += end - first;
    for (EdgeIndex entry = first; entry < end; ++entry) {
      const NodeId other = graph_.neighbors[entry];
      const bool isFellow = other != node && communityOf[other] == communityOf[node];
      if (isFellow && graph_.weightAt(entry) > 0) visit(other);
    }
  };
  std::vector<NodeId> reached;
  /// A node, and where its row goes on.
  std::vector<std::pair<NodeId, EdgeIndex>> queue;
  const auto reach = [&](NodeId member, std::uint32_t search) {
    searchOf_[member] = search;
    reached.push_back(member);
    queue.emplace_back(member, graph_.offsets[member]);
  };
  leaders_.clear();
  forEachFellow(graph_.offsets[node], graph_.offsets[node + 1], [&](NodeId start) {
    leaders_.push_back(reached.size());
    reach(start, leaders_.back());
  });

  std::vector<NodeId> queuedFor(reached.size(), 1);
  for (std::size_t head = 0, running = reached.size(); running > 1; ++head) {
    const auto [member, first] = queue[head];
    const EdgeIndex end = std::min(first + kEdgesPerTurn, graph_.offsets[member + 1]);
    const std::uint32_t search = leaderOf(searchOf_[member]);
    forEachFellow(first, end, [&](NodeId other) {
      if (searchOf_[other] == kNone) {
        reach(other, search);
        ++queuedFor[search];
      } else if (const std::uint32_t met = leaderOf(searchOf_[other]); met != search) {
        leaders_[met] = search;
        queuedFor[search] += queuedFor[met];
        --running;
      }
    });
    if (end < graph_.offsets[member + 1]) {
      queue.emplace_back(member, end);
    } else if (running > 1 && --queuedFor[search] == 0) {
      // The only search that is left stays, even if it has just run dry.
      --running;
    }
  }

  std::vector<NodeId> piece{node};
  for (const NodeId member : reached) {
    if (queuedFor[leaderOf(std::exchange(searchOf_[member], kNone))] == 0) piece.push_back(member);
  }
  return piece;
}

}  // namespace communities
