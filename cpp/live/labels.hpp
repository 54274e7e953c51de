#pragma once

#include "live/marks.hpp"
#include "live/roster.hpp"

namespace communities::live {

/// The nodes that are new or have another label than before a call, and their labels.
struct Relabelled {
  std::vector<NodeId> nodes;
  Membership labels;
};

/// The labels that callers see. During a call it only notes who moved; at the end, communities take
/// the old labels that they overlap most, in a time that follows the moves.
class Labels {
 public:
  void grow(NodeId room);

  CommunityId of(CommunityId community) const { return labelOf_[community]; }

  /// For a start: the community had this label before the call.
  void give(CommunityId community, CommunityId label);

  /// The node is about to leave its community, or, from `kNone`, to be added.
  void noteLeaving(NodeId node, CommunityId community);

  Relabelled settle(const Roster& roster);

 private:
  enum class State : std::uint8_t { Free, Held, Offered };

  struct Overlap {
    CommunityId community;
    CommunityId label;
    NodeId size;
  };

  struct Mover {
    NodeId node;
    CommunityId label;
  };

  std::vector<Overlap> measureOverlaps(const Roster& roster);
  void touch(CommunityId community);
  CommunityId takeLowestFree();
  void release(CommunityId label);

  Membership labelOf_;         ///< `kNone` for a community that has had none yet.
  std::vector<State> states_;  ///< By label.
  /// Every free label below `frontier_` is in this heap.
  std::vector<CommunityId> released_;
  CommunityId frontier_ = 0;

  std::vector<Mover> movers_;
  Marks hasMoved_;
  /// The communities that lost or gained a node, each with the members that stayed.
  std::vector<Overlap> touched_;
  std::vector<std::uint32_t> placeInTouched_;
};

}  // namespace communities::live
