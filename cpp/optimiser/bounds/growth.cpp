// Under a maximum size, a small community may fit into none of its neighbours. It then grows at
// their cost, by the nodes that cut the least weight. Where no neighbour has nodes to spare, one
// gives all the same and makes that up from its own neighbours, as along an augmenting path.
#include "optimiser/bounds/growth.hpp"

#include <map>
#include <queue>
#include <tuple>

#include "optimiser/bounds/loose_piece.hpp"

namespace communities {
namespace {

/// The most communities that hand a want on to the next.
constexpr int kLongestChain = 6;

/// So that bounds which cannot be met, as on a star, do not cost quadratic time.
constexpr std::uint8_t kMostTriesOfNode = 6;

class Growth {
 public:
  Growth(const Graph& graph, const SizeBounds& bounds, Grouping& communities)
      : graph_(graph),
        bounds_(bounds),
        communityOf_(communities.groupOf),
        firstMembers_(listMembers(communities)),
        newMembers_(communities.count),
        sizes_(sumByGroup(graph.nodes, communityOf_, communities.count).size),
        isGrowing_(communities.count),
        weightToOwn_(graph.nodeCount()),
        tries_(graph.nodeCount()),
        loosePiece_(graph) {
    for (NodeId node = 0; node < graph.nodeCount(); ++node) {
      graph.forEachEdge(node, [&](NodeId other, Weight weight) {
        if (communityOf_[other] == communityOf_[node]) weightToOwn_[node] += weight;
      });
    }
  }

  std::size_t run() {
    // Nodes that can be spared are handed out before any chain starts.
    for (const int chain : {0, kLongestChain}) {
      for (CommunityId community = 0; community < sizes_.size(); ++community) {
        if (isSmall(community)) fill(community, chain);
      }
    }
    return moves_.size();
  }

 private:
  /// The nodes beside one community. First come those of the neighbour that it is most tied to,
  /// which keeps it in one region, and among them those that cut the least weight.
  struct Border {
    std::map<NodeId, Weight> weightOfNode;
    std::map<CommunityId, Weight> weightOfNeighbor;
    std::priority_queue<std::tuple<Weight, Weight, NodeId>> queue;
  };

  bool isSmall(CommunityId community) const { return sizes_[community] < bounds_.min; }

  /// Brings the community up to the minimum, or else changes nothing.
  bool fill(CommunityId taker, int chain) {
    const std::size_t movesBefore = moves_.size();
    isGrowing_[taker] = 1;
    takeFromBorder(taker, 0);
    if (chain > 0 && isSmall(taker)) takeFromBorder(taker, chain);
    isGrowing_[taker] = 0;
    if (!isSmall(taker)) return true;
    takeBackTo(movesBefore);
    return false;
  }

  void takeFromBorder(CommunityId taker, int chain) {
    Border border = borderOf(taker);
    while (isSmall(taker) && !border.queue.empty()) {
      const NodeId node = std::get<NodeId>(border.queue.top());
      border.queue.pop();
      const std::vector<NodeId> taken = take(node, taker, chain);
      for (const NodeId member : taken) extend(border, member);
    }
  }

  Border borderOf(CommunityId community) const {
    const std::span<const NodeId> first = firstMembers_.of(community);
    std::vector<NodeId> members = newMembers_[community];
    members.insert(members.end(), first.begin(), first.end());
    std::erase_if(members, [&](NodeId node) { return communityOf_[node] != community; });
    Border border;
    for (const NodeId member : members) {
      graph_.forEachEdge(member, [&](NodeId other, Weight weight) {
        border.weightOfNeighbor[communityOf_[other]] += weight;
      });
    }
    for (const NodeId member : members) extend(border, member);
    return border;
  }

  void extend(Border& border, NodeId member) const {
    graph_.forEachEdge(member, [&](NodeId other, Weight weight) {
      if (weight <= 0 || isGrowing_[communityOf_[other]] != 0) return;
      const Weight gain = (border.weightOfNode[other] += weight) - weightToOwn_[other];
      border.queue.emplace(border.weightOfNeighbor[communityOf_[other]], gain, other);
    });
  }

  /// Returns the nodes that joined the taker: none, or this one and those that hang on it.
  std::vector<NodeId> take(NodeId node, CommunityId taker, int chain) {
    const CommunityId giver = communityOf_[node];
    const bool wasSmall = isSmall(giver);
    const auto canSpare = [&](double size) {
      return wasSmall || sizes_[giver] - size >= bounds_.min;
    };
    if (giver == taker || tries_[node] == kMostTriesOfNode) return {};
    if (chain == 0 && !canSpare(graph_.nodes.sizeOf(node))) return {};

    ++tries_[node];
    std::vector<NodeId> piece = loosePiece_.around(node, communityOf_);
    double size = 0;
    for (const NodeId member : piece) {
      if (graph_.nodes.pinsOf(member) > 0) return {};
      size += graph_.nodes.sizeOf(member);
    }
    const bool spares = canSpare(size);
    if (sizes_[taker] + size > bounds_.max || (!spares && chain == 0)) return {};

    const std::size_t movesBefore = moves_.size();
    for (const NodeId member : piece) {
      moves_.emplace_back(member, giver);
      newMembers_[taker].push_back(member);
      place(member, taker);
    }
    if (spares || fill(giver, chain - 1)) return piece;
    takeBackTo(movesBefore);
    return {};
  }

  void takeBackTo(std::size_t moveCount) {
    for (; moves_.size() > moveCount; moves_.pop_back()) {
      const auto [node, from] = moves_.back();
      newMembers_[communityOf_[node]].pop_back();
      place(node, from);
    }
  }

  void place(NodeId node, CommunityId to) {
    const CommunityId from = std::exchange(communityOf_[node], to);
    sizes_[from] -= graph_.nodes.sizeOf(node);
    sizes_[to] += graph_.nodes.sizeOf(node);
    weightToOwn_[node] = 0;
    graph_.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (communityOf_[other] == from) weightToOwn_[other] -= weight;
      if (communityOf_[other] != to) return;
      weightToOwn_[other] += weight;
      weightToOwn_[node] += weight;
    });
  }

  const Graph& graph_;
  SizeBounds bounds_;
  Membership& communityOf_;
  Members firstMembers_;
  std::vector<std::vector<NodeId>> newMembers_;  ///< Both lists also hold nodes that have left.
  std::vector<double> sizes_;
  std::vector<std::uint8_t> isGrowing_;
  std::vector<Weight> weightToOwn_;
  std::vector<std::uint8_t> tries_;
  LoosePiece loosePiece_;
  std::vector<std::pair<NodeId, CommunityId>> moves_;  ///< Each node with the community it left.
};

}  // namespace

std::size_t growSmall(const Graph& graph, const SizeBounds& bounds, Grouping& communities) {
  const std::size_t moves = Growth(graph, bounds, communities).run();
  communities = renumber(std::move(communities.groupOf));
  return moves;
}

}  // namespace communities
