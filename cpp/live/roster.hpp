#pragma once

#include <vector>

#include "support/types.hpp"

namespace communities::live {

/// Who is in which community. Communities have numbers of their own here, which are used again once
/// they are empty; what callers see are `Labels`.
class Roster {
 public:
  /// Makes room for so many nodes, and as many communities. One of each must stay unused.
  void grow(NodeId room) {
    communityOf_.resize(room, kNone);
    next_.resize(room);
    previous_.resize(room);
    first_.resize(room);
    sizes_.resize(room);
  }

  /// `kNone` for a number that no node has.
  CommunityId communityOf(NodeId node) const { return communityOf_[node]; }
  MembershipView communities() const { return communityOf_; }
  NodeId sizeOf(CommunityId community) const { return sizes_[community]; }
  CommunityId count() const { return bound_ - unused_.size(); }
  CommunityId bound() const { return bound_; }

  /// An empty community, which a node must join next.
  CommunityId open() {
    if (unused_.empty()) return bound_++;
    const CommunityId community = unused_.back();
    unused_.pop_back();
    return community;
  }

  void join(NodeId node, CommunityId community) {
    communityOf_[node] = community;
    if (sizes_[community]++ == 0) first_[community] = previous_[node] = node;
    const NodeId first = first_[community];
    const NodeId last = previous_[first];
    next_[last] = previous_[first] = node;
    next_[node] = first;
    previous_[node] = last;
  }

  void leave(NodeId node) {
    const CommunityId community = communityOf_[node];
    communityOf_[node] = kNone;
    previous_[next_[node]] = previous_[node];
    next_[previous_[node]] = next_[node];
    if (first_[community] == node) first_[community] = next_[node];
    if (--sizes_[community] == 0) unused_.push_back(community);
  }

  void appendMembers(CommunityId community, std::vector<NodeId>& nodes) const {
    NodeId node = first_[community];
    for (NodeId left = sizes_[community]; left > 0; --left, node = next_[node]) {
      nodes.push_back(node);
    }
  }

  std::vector<NodeId> nodes() const {
    std::vector<NodeId> all;
    for (NodeId node = 0; node < communityOf_.size(); ++node) {
      if (communityOf_[node] != kNone) all.push_back(node);
    }
    return all;
  }

  std::vector<CommunityId> communitiesInUse() const {
    std::vector<CommunityId> all;
    for (CommunityId community = 0; community < bound_; ++community) {
      if (sizes_[community] > 0) all.push_back(community);
    }
    return all;
  }

 private:
  Membership communityOf_;
  std::vector<NodeId> next_;  ///< A community's members form a ring.
  std::vector<NodeId> previous_;
  std::vector<NodeId> first_;
  std::vector<NodeId> sizes_;
  std::vector<CommunityId> unused_;
  CommunityId bound_ = 0;
};

}  // namespace communities::live
