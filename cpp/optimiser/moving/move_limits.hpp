#pragma once

#include <vector>

#include "graph/node_weights.hpp"
#include "optimiser/settings.hpp"

namespace communities {

/// What a moving phase does about communities below the minimum size.
enum class SmallCommunities {
  Allow,
  Prevent,   ///< No move makes one.
  Merge,     ///< Only a node that is one by itself moves, and it must, whatever the loss.
  Dissolve,  ///< Only their nodes move, and they must, into communities that are large enough.
};

inline bool forcesMoves(SmallCommunities small) {
  return small == SmallCommunities::Merge || small == SmallCommunities::Dissolve;
}

/// Says which moves the size bounds and the fixed nodes permit.
class MoveLimits {
 public:
  MoveLimits(const NodeWeights& nodes, MembershipView communityOf, const SizeBounds& bounds,
             SmallCommunities small);

  /// If false, every move is permitted and no other member may be called.
  bool any() const { return !sizes_.empty(); }

  bool mayLeave(NodeId node, CommunityId community, bool alone) const;
  bool mayJoin(NodeId node, CommunityId community) const;
  bool mayStandAlone(NodeId node) const;
  void noteMove(NodeId node, CommunityId from, CommunityId to);

 private:
  const NodeWeights& nodes_;
  SizeBounds bounds_;
  SmallCommunities small_;
  std::vector<double> sizes_;
  std::vector<double> pins_;
};

}  // namespace communities
