// Under a maximum size, a small community may fit into none of its neighbours. It then grows at
// their cost, by the nodes that cut the least weight. Where no neighbour has nodes to spare, one
// gives all the same and makes that up from its own neighbours, as along an augmenting path.
#include "optimiser/bounds/growth.hpp"

#include "optimiser/bounds/borders.hpp"
#include "optimiser/bounds/loose_piece.hpp"

namespace communities {
namespace {

/// The most communities that hand a want on to the next.
constexpr int kLongestChain = 6;

/// So that bounds which cannot be met, as on a star, do not cost quadratic time.
constexpr std::uint8_t kMostTriesOfNode = 6;

/// One try can still read much of the graph, so all together stop at so many readings of it.
constexpr double kMostReadings = 100;
constexpr double kLeastWork = 1e6;

constexpr double kWorkPerLook = 1e4;

class Growth {
 public:
  Growth(const Graph& graph, const SizeBounds& bounds, Grouping& communities, Monitor& monitor)
      : graph_(graph),
        bounds_(bounds),
        monitor_(monitor),
        communityOf_(communities.groupOf),
        borders_(graph, communities),
        sizes_(sumByGroup(graph.nodes, communityOf_, communities.count).size),
        isGrowing_(communities.count),
        tries_(graph.nodeCount()),
        loosePiece_(graph),
        mostWork_(kLeastWork + kMostReadings * (graph.neighbors.size() + graph.nodeCount())) {}

  std::size_t run() {
    // Nodes that can be spared are handed out before any chain starts.
    for (const int chain : {0, kLongestChain}) {
      for (CommunityId community = 0; community < sizes_.size(); ++community) {
        if (isSmall(community) && mayGoOn()) fill(community, chain);
      }
    }
    return moves_.size();
  }

 private:
  bool isSmall(CommunityId community) const { return sizes_[community] < bounds_.min; }

  bool canSpare(CommunityId giver, double size) const {
    return isSmall(giver) || sizes_[giver] - size >= bounds_.min;
  }

  bool mayGoOn() {
    const double work = borders_.work() + loosePiece_.work();
    if (work >= nextLook_) {
      nextLook_ = work + kWorkPerLook;
      monitor_.report(Phase::Move, work / mostWork_);
      monitor_.outOfTime();
    }
    return work < mostWork_ && !monitor_.cutShort();
  }

  /// Brings the community up to the minimum, or else changes nothing.
  bool fill(CommunityId taker, int chain) {
    const std::size_t movesBefore = moves_.size();
    isGrowing_[taker] = 1;
    takeFromBorder(taker, 0);
    if (chain > 0) takeFromBorder(taker, chain);
    isGrowing_[taker] = 0;
    if (!isSmall(taker)) return true;
    takeBackTo(movesBefore);
    return false;
  }

  void takeFromBorder(CommunityId taker, int chain) {
    const auto gives = [&](CommunityId giver, NodeId node) {
      return isGrowing_[giver] == 0 && (chain > 0 || canSpare(giver, graph_.nodes.sizeOf(node)));
    };
    // A node that was refused now may do in a longer chain, or once sizes have changed.
    std::vector<NodeId> refused;
    while (isSmall(taker) && mayGoOn()) {
      const NodeId node = borders_.takeBest(taker, gives);
      if (node == kNone) break;
      if (tries_[node] < kMostTriesOfNode && !take(node, taker, chain)) refused.push_back(node);
    }
    for (const NodeId node : refused) borders_.offer(taker, node);
  }

  /// Moves the node, and those that hang on it.
  bool take(NodeId node, CommunityId taker, int chain) {
    const CommunityId giver = communityOf_[node];
    ++tries_[node];
    const std::vector<NodeId> piece = loosePiece_.around(node, communityOf_);
    double size = 0;
    for (const NodeId member : piece) {
      if (graph_.nodes.pinsOf(member) > 0) return false;
      size += graph_.nodes.sizeOf(member);
    }
    const bool spares = canSpare(giver, size);
    if (sizes_[taker] + size > bounds_.max || (!spares && chain == 0)) return false;

    const std::size_t movesBefore = moves_.size();
    for (const NodeId member : piece) {
      moves_.emplace_back(member, giver);
      place(member, taker);
    }
    if (spares || fill(giver, chain - 1)) return true;
    takeBackTo(movesBefore);
    return false;
  }

  void takeBackTo(std::size_t moveCount) {
    for (; moves_.size() > moveCount; moves_.pop_back()) {
      place(moves_.back().first, moves_.back().second);
    }
  }

  void place(NodeId node, CommunityId to) {
    const CommunityId from = std::exchange(communityOf_[node], to);
    sizes_[from] -= graph_.nodes.sizeOf(node);
    sizes_[to] += graph_.nodes.sizeOf(node);
    borders_.noteMove(node, from);
  }

  const Graph& graph_;
  SizeBounds bounds_;
  Monitor& monitor_;
  Membership& communityOf_;
  Borders borders_;
  std::vector<double> sizes_;
  std::vector<std::uint8_t> isGrowing_;
  std::vector<std::uint8_t> tries_;
  LoosePiece loosePiece_;
  std::vector<std::pair<NodeId, CommunityId>> moves_;  ///< Each node with the community it left.
  double mostWork_;
  double nextLook_ = kWorkPerLook;
};

}  // namespace

std::size_t growSmall(const Graph& graph, const SizeBounds& bounds, Grouping& communities,
                      Monitor& monitor) {
  const std::size_t moves = Growth(graph, bounds, communities, monitor).run();
  communities = renumber(std::move(communities.groupOf));
  return moves;
}

}  // namespace communities
