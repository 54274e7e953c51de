#pragma once

#include "live/forest.hpp"
#include "live/labels.hpp"
#include "live/ledger.hpp"
#include "live/unrest.hpp"
#include "live/wear.hpp"

namespace communities::live {

/// A graph, its partition, and all that is kept about them. The parts are read directly, but every
/// change goes through a function here, which keeps them in step.
struct State {
  Rows rows;
  Ledger ledger;
  Roster roster = {};
  Forest forest = {};
  Labels labels = {};
  Unrest unrest = {};
  Wear wear = {};
  NodeId room = 0;  ///< Above every number of a node or a community.

  void makeRoom(NodeId nodeBound);

  /// Puts each node in the community of its label, or, without one, in its own. What was known of
  /// an earlier partition is dropped.
  void assign(MembershipView labelOfNode);

  void addNode(NodeId node, double size);
  /// It has no edges left.
  void dropNode(NodeId node);

  /// For a change that `rows` already holds. Returns whether it speaks against the communities of
  /// its ends, as less weight inside one does, or more between two.
  bool noteEdit(NodeId source, NodeId target, Weight change);

  /// Moves the nodes to a community, or with `kNone` to a new one, and returns it. They may leave
  /// communities disconnected until `mend`.
  CommunityId move(std::span<const NodeId> nodes, CommunityId to);

  /// Splits the communities that are not connected.
  void mend();

  /// Each node's label as of the last `Labels::settle`, or `kNone`.
  Membership labelsByNode() const;

 private:
  void shift(NodeId node, CommunityId to);
  void leave(NodeId node);
};

}  // namespace communities::live
