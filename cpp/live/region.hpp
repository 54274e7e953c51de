#pragma once

#include "live/state.hpp"

namespace communities::live {

/// Some communities as a `Graph` for the optimiser. Its first nodes are anchors: each stands for a
/// whole neighbouring community, has no row and never moves. Every move of another node has exactly
/// the gain that it has in the whole graph.
struct Region {
  Graph graph;
  NodeId anchorCount = 0;
  std::vector<NodeId> members;           ///< The live node of each node after the anchors.
  std::vector<CommunityId> communities;  ///< The anchors', then those that the members are in.
  Membership start;                      ///< Each node's place in `communities`.
};

/// Cuts regions out, each in a time that follows its own edges.
class RegionCutter {
 public:
  void grow(NodeId room);

  Region cut(const State& state, std::span<const CommunityId> communities);

 private:
  void writeRows(const State& state, Region& region);

  std::vector<NodeId> placeOfNode_;       ///< `kNone` outside of `cut`.
  std::vector<NodeId> placeOfCommunity_;  ///< The same.
};

}  // namespace communities::live
