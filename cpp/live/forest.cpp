#include "live/forest.hpp"

namespace communities::live {
namespace {

/// The first neighbour in the node's own community that `accepts` takes, or `kNone`.
template <class Accepts>
NodeId findFellow(NodeId node, const Rows& rows, const Roster& roster, Accepts accepts) {
  const CommunityId community = roster.communityOf(node);
  for (const Link& link : rows.of(node)) {
    if (roster.communityOf(link.node) == community && accepts(link.node)) return link.node;
  }
  return kNone;
}

}  // namespace

void Forest::grow(NodeId room) {
  parentOf_.resize(room, kNone);
  rootOf_.resize(room, kNone);
  rooted_.grow(room);
}

void Forest::mend(const Rows& rows, const Roster& roster, SplitOff splitOff) {
  const std::vector<NodeId> lost = adoptOrphans(rows, roster);
  // By now, every node that has a parent reaches a root.
  for (const NodeId node : lost) {
    if (parentOf_[node] != kNone || rootOf_[roster.communityOf(node)] == kNone) continue;
    parentOf_[node] =
        findFellow(node, rows, roster, [&](NodeId other) { return parentOf_[other] != kNone; });
    if (parentOf_[node] != kNone) spreadFrom(node, rows, roster);
  }
  for (const NodeId node : lost) {
    if (parentOf_[node] != kNone) continue;
    parentOf_[node] = node;
    spreadFrom(node, rows, roster);
    const CommunityId community = roster.communityOf(node);
    rootOf_[rootOf_[community] == kNone ? community : splitOff(reached_)] = node;
  }
}

/// Returns the orphans that found no parent at once. Their children have become orphans in turn.
std::vector<NodeId> Forest::adoptOrphans(const Rows& rows, const Roster& roster) {
  rooted_.clear();
  std::vector<NodeId> lost;
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t next = 0; next < orphans_.size(); ++next) {
    const NodeId node = orphans_[next];
    if (roster.communityOf(node) == kNone || parentOf_[node] != kNone) continue;
    parentOf_[node] =
        findFellow(node, rows, roster, [&](NodeId other) { return reachesRoot(other); });
    // The search has made orphans of all its children, since none of them reaches a root.
    if (parentOf_[node] == kNone) lost.push_back(node);
  }
  orphans_ = {};
  return lost;
}

/// The answer is noted along the whole way, so that no way is walked twice.
bool Forest::reachesRoot(NodeId node) {
  NodeId top = node;
  while (!rooted_.has(top) && parentOf_[top] != top && parentOf_[top] != kNone) {
    top = parentOf_[top];
  }
  const bool reaches = parentOf_[top] != kNone;
  while (node != top) {
    const NodeId parent = parentOf_[node];
    if (reaches) {
      rooted_.add(node);
    } else {
      orphan(node);
    }
    node = parent;
  }
  return reaches;
}

/// Makes all orphans that `node` reaches its descendants, and lists them with it in `reached_`.
void Forest::spreadFrom(NodeId node, const Rows& rows, const Roster& roster) {
  const CommunityId community = roster.communityOf(node);
  reached_.assign(1, node);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const NodeId parent = reached_[next];
    for (const Link& link : rows.of(parent)) {
      if (parentOf_[link.node] != kNone || roster.communityOf(link.node) != community) continue;
      parentOf_[link.node] = parent;
      reached_.push_back(link.node);
    }
  }
}

}  // namespace communities::live
