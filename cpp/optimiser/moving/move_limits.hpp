#pragma once

#include <vector>

#include "graph/node_weights.hpp"
#include "optimiser/settings.hpp"

namespace communities {

/// What a moving phase does about communities below the minimum size.
enum class SmallCommunities {
  Allow,
  Prevent,    ///< No move makes one.
  Merge,      ///< Only a node that is one by itself moves, and it must, whatever the loss.
  Dissolve,   ///< Only their nodes move, and they must, into communities that are large enough.
  KeepCount,  ///< Whatever the sizes, no move makes or empties a community.
};

/// Says which moves the size bounds and the fixed nodes permit.
class MoveLimits {
 public:
  static constexpr bool kMayLimit = true;

  MoveLimits(const NodeWeights& nodes, MembershipView communityOf, const SizeBounds& bounds,
             SmallCommunities small);

  /// If false, every move is permitted and no member below `forcesMoves` may be called.
  bool any() const { return !sizes_.empty(); }
  bool forcesMoves() const {
    return small_ == SmallCommunities::Merge || small_ == SmallCommunities::Dissolve;
  }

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

/// Stands in where nothing limits a move, so that the loop is compiled without the tests. Engines
/// optimise a short function sooner.
struct NoLimits {
  static constexpr bool kMayLimit = false;

  explicit NoLimits(const auto&... /*asForMoveLimits*/) {}

  static bool any() { return false; }
  static bool forcesMoves() { return false; }
  static bool mayLeave(NodeId /*node*/, CommunityId /*community*/, bool /*alone*/) { return true; }
  static bool mayJoin(NodeId /*node*/, CommunityId /*community*/) { return true; }
  static bool mayStandAlone(NodeId /*node*/) { return true; }
  static void noteMove(NodeId /*node*/, CommunityId /*from*/, CommunityId /*to*/) {}
};

}  // namespace communities
