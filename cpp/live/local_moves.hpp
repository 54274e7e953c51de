#pragma once

#include "live/state.hpp"

namespace communities::live {

/// The answer to an edit that comes at once: single nodes move, and so do the tight groups around
/// them, such as a clique that no one of its nodes would leave alone.
class LocalMoves {
 public:
  void grow(NodeId room);

  /// Makes the best move of each node that waits, until none does.
  void moveNodes(State& state);

  /// For the ends of edges that a community lost, or that now tie it to another.
  void moveGroupsAround(State& state, std::span<const NodeId> ends);

 private:
  struct Record {
    Weight tally;
  };

  /// Where a group is best off, and by how much that beats the next best.
  struct Choice {
    CommunityId community;
    Weight lead;
  };

  Choice choose(const State& state, std::span<const NodeId> group);
  template <Objective O>
  Choice choose(const O& objective, const State& state, std::span<const NodeId> group);
  bool findTightGroup(const State& state, NodeId centre);
  Weight balanceOf(const State& state, NodeId node, std::size_t mostLinks);
  void addFringe(const State& state);

  std::vector<Record> records_;  ///< By community.
  std::vector<CommunityId> reached_;
  std::vector<NodeId> group_;
  Marks inGroup_;
  Marks wasTried_;
  std::size_t linksRead_ = 0;
};

}  // namespace communities::live
