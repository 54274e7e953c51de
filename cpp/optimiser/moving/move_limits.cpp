#include "optimiser/moving/move_limits.hpp"

namespace communities {

MoveLimits::MoveLimits(const NodeWeights& nodes, MembershipView communityOf,
                       const SizeBounds& bounds, SmallCommunities small)
    : nodes_(nodes),
      bounds_(bounds),
      small_(bounds.hasMinimum() || small == SmallCommunities::KeepCount
                 ? small
                 : SmallCommunities::Allow) {
  if (!bounds.hasMaximum() && nodes.pins.empty() && small_ == SmallCommunities::Allow) return;
  NodeWeights communities = sumByGroup(nodes, communityOf, nodes.count());
  sizes_ = std::move(communities.size);
  pins_ = std::move(communities.pins);
}

bool MoveLimits::mayLeave(NodeId node, CommunityId community, bool alone) const {
  const bool isSmall = sizes_[community] < bounds_.min;
  switch (small_) {
    case SmallCommunities::Prevent:
      return alone || isSmall || sizes_[community] - nodes_.sizeOf(node) >= bounds_.min;
    case SmallCommunities::Merge:
      return alone && isSmall;
    case SmallCommunities::Dissolve:
      return isSmall;
    case SmallCommunities::KeepCount:
      return !alone;
    case SmallCommunities::Allow:
      break;
  }
  return true;
}

bool MoveLimits::mayJoin(NodeId node, CommunityId community) const {
  if (small_ == SmallCommunities::Dissolve && sizes_[community] < bounds_.min) return false;
  if (nodes_.pinsOf(node) > 0 && pins_[community] > 0) return false;
  return sizes_[community] + nodes_.sizeOf(node) <= bounds_.max;
}

bool MoveLimits::mayStandAlone(NodeId node) const {
  if (small_ == SmallCommunities::Allow) return true;
  return small_ == SmallCommunities::Prevent && nodes_.sizeOf(node) >= bounds_.min;
}

void MoveLimits::noteMove(NodeId node, CommunityId from, CommunityId to) {
  sizes_[from] -= nodes_.sizeOf(node);
  sizes_[to] += nodes_.sizeOf(node);
  if (nodes_.pinsOf(node) > 0) std::swap(pins_[from], pins_[to]);
}

}  // namespace communities
