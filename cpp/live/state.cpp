#include "live/state.hpp"

#include <cmath>

namespace communities::live {

void State::makeRoom(NodeId nodeBound) {
  if (nodeBound < room) return;
  room = nodeBound + nodeBound / 8 + 16;
  rows.grow(room);
  ledger.grow(room);
  roster.grow(room);
  forest.grow(room);
  labels.grow(room);
  unrest.grow(room);
  wear.grow(room);
}

void State::assign(MembershipView labelOfNode) {
  const std::vector<NodeId> nodes = roster.nodes();
  const auto renew = [&](auto& part) {
    part = {};
    part.grow(room);
  };
  renew(roster);
  renew(forest);
  renew(labels);
  renew(unrest);
  renew(wear);

  Membership communityOfLabel;
  for (const NodeId node : nodes) {
    const CommunityId label = labelOfNode[node];
    forest.noteNew(node);
    if (label == kNone) {
      labels.noteLeaving(node, kNone);
      roster.join(node, roster.open());
      continue;
    }
    if (label >= communityOfLabel.size()) communityOfLabel.resize(label + 1, kNone);
    CommunityId& community = communityOfLabel[label];
    if (community == kNone) labels.give(community = roster.open(), label);
    roster.join(node, community);
  }
  ledger.recount(rows, roster);
  mend();
}

void State::addNode(NodeId node, double size) {
  labels.noteLeaving(node, kNone);
  const CommunityId community = roster.open();
  roster.join(node, community);
  ledger.setSize(node, community, size);
  forest.noteNew(node);
}

void State::dropNode(NodeId node) {
  ledger.removeNode(node, roster.communityOf(node));
  labels.noteLeaving(node, roster.communityOf(node));
  forest.noteLeaving(node, roster.communityOf(node));
  unrest.forgetLead(node);
  leave(node);
}

bool State::noteEdit(NodeId source, NodeId target, Weight change) {
  ledger.changeEdge(roster, source, target, change);
  const CommunityId first = roster.communityOf(source);
  const CommunityId second = roster.communityOf(target);
  const Weight weight = std::abs(change);
  wear.add(first, weight);
  wear.add(second, weight);
  if (source == target) {
    unrest.erode(source, 2 * weight);
    return false;
  }
  if (change < 0) {
    forest.noteParted(source, target);
    forest.noteParted(target, source);
  }
  if ((change > 0) == (first == second)) return false;
  unrest.erode(source, weight);
  unrest.erode(target, weight);
  return true;
}

CommunityId State::move(std::span<const NodeId> nodes, CommunityId to) {
  if (to == kNone) to = roster.open();
  for (const NodeId node : nodes) {
    const CommunityId from = roster.communityOf(node);
    if (from == to) continue;
    forest.noteLeaving(node, from);
    for (const Link& link : rows.of(node)) {
      forest.noteParted(link.node, node);
      const CommunityId community = roster.communityOf(link.node);
      if (community != to) unrest.erode(link.node, (community == from ? 2 : 1) * link.weight);
    }
    unrest.forgetLead(node);
    shift(node, to);
  }
  return to;
}

void State::mend() {
  forest.mend(rows, roster, [&](std::span<const NodeId> piece) {
    const CommunityId community = roster.open();
    for (const NodeId node : piece) shift(node, community);
    // It may belong with a neighbour now.
    wear.add(community, kInfinity);
    return community;
  });
}

Membership State::labelsByNode() const {
  Membership labelOfNode(roster.communities().begin(), roster.communities().end());
  for (CommunityId& label : labelOfNode) label = label == kNone ? kNone : labels.of(label);
  return labelOfNode;
}

/// A move, as far as the sums and the labels go.
void State::shift(NodeId node, CommunityId to) {
  const CommunityId from = roster.communityOf(node);
  Weight weightToOld = 0;
  Weight weightToNew = 0;
  for (const Link& link : rows.of(node)) {
    const CommunityId community = roster.communityOf(link.node);
    weightToOld += community == from ? link.weight : 0;
    weightToNew += community == to ? link.weight : 0;
  }
  ledger.move(node, from, to, weightToOld, weightToNew);
  labels.noteLeaving(node, from);
  leave(node);
  roster.join(node, to);
}

void State::leave(NodeId node) {
  const CommunityId community = roster.communityOf(node);
  roster.leave(node);
  if (roster.sizeOf(community) > 0) return;
  ledger.clear(community);
  wear.reset(community);
}

}  // namespace communities::live
