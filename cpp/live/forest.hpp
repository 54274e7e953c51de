#pragma once

#include "live/marks.hpp"
#include "live/roster.hpp"
#include "live/rows.hpp"
#include "support/function_ref.hpp"

namespace communities::live {

/// The proof that communities are connected: a spanning tree of each. Most edges are in no tree,
/// and losing one costs nothing. A node that loses its parent is an orphan, and mostly finds
/// another among its neighbours, as in Boykov and Kolmogorov's maximum flow (2004).
class Forest {
 public:
  /// Gives a piece that has come loose from its community one of its own, and returns that.
  using SplitOff = FunctionRef<CommunityId(std::span<const NodeId> piece)>;

  void grow(NodeId room);

  /// The node is about to leave `community`.
  void noteLeaving(NodeId node, CommunityId community) {
    if (rootOf_[community] == node) rootOf_[community] = kNone;
    orphan(node);
  }

  /// `node` may no longer reach its community through `other`.
  void noteParted(NodeId node, NodeId other) {
    if (parentOf_[node] == other) orphan(node);
  }

  /// For a node that has no place in the forest yet.
  void noteNew(NodeId node) { orphans_.push_back(node); }

  /// Ends with every community in one piece.
  void mend(const Rows& rows, const Roster& roster, SplitOff splitOff);

 private:
  void orphan(NodeId node) {
    if (parentOf_[node] != kNone) orphans_.push_back(node);
    parentOf_[node] = kNone;
  }

  bool reachesRoot(NodeId node);
  std::vector<NodeId> adoptOrphans(const Rows& rows, const Roster& roster);
  void spreadFrom(NodeId node, const Rows& rows, const Roster& roster);

  std::vector<NodeId> parentOf_;  ///< A root is its own, and an orphan has `kNone`.
  std::vector<NodeId> rootOf_;
  std::vector<NodeId> orphans_;
  Marks rooted_;
  std::vector<NodeId> reached_;
};

}  // namespace communities::live
