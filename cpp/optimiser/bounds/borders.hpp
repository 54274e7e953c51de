#pragma once

#include <map>
#include <optional>
#include <queue>
#include <unordered_map>

#include "graph/graph.hpp"
#include "graph/grouping.hpp"
#include "support/function_ref.hpp"

namespace communities {

/// The nodes beside each community that takes some. A border is made when it is first needed, and
/// from then on kept up to date, since a chain comes back to the same communities for every node.
class Borders {
 public:
  /// Reads `communities` as they change.
  Borders(const Graph& graph, const Grouping& communities);

  /// Removes a node from the border, and returns it, or `kNone`. First come those of the neighbour
  /// that the community is most tied to, which keeps it in one region, and among them those that
  /// cut the least weight. A neighbour is passed over unless it `gives` its best node.
  NodeId takeBest(CommunityId community, FunctionRef<bool(CommunityId giver, NodeId node)> gives);

  /// Puts a node back, if it is still beside the community.
  void offer(CommunityId community, NodeId node);

  void noteMove(NodeId node, CommunityId from);

  /// Edges and entries that were read.
  double work() const { return work_; }

 private:
  /// A node's positive edges into a community. Their number says exactly whether it lies beside it.
  struct Ties {
    Weight weight = 0;
    EdgeIndex count = 0;
  };

  /// What lies beside a community in one other.
  struct Stretch {
    Ties ties;
    /// With their gains. An entry is out of date if its gain or its community has changed.
    std::priority_queue<std::pair<Weight, NodeId>> nodes;
  };

  struct Border {
    bool isMade = false;
    std::map<CommunityId, Stretch> stretches;
    std::unordered_map<NodeId, Ties> tiesOfNode;
  };

  void make(CommunityId community);
  void tie(CommunityId community, NodeId node, CommunityId owner, Weight weight, int sign);
  std::optional<Weight> gainOf(CommunityId community, NodeId node) const;
  bool hasBest(CommunityId community, CommunityId giver, Stretch& stretch);

  const Graph& graph_;
  const Membership& communityOf_;
  Members firstMembers_;
  std::vector<std::vector<NodeId>> newMembers_;  ///< Both lists also hold nodes that have left.
  Membership listedFor_;  ///< By node, the last border that was made from it.
  std::vector<Weight> weightToOwn_;
  std::vector<Border> borders_;
  double work_ = 0;
};

}  // namespace communities
