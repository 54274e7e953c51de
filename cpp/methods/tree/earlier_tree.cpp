#include "methods/tree/earlier_tree.hpp"

#include <cmath>

#include "graph/grouping.hpp"
#include "measures/community_graph.hpp"
#include "support/ranking.hpp"

namespace communities {
namespace {

/// Two sums of the same repeated edges can differ by this share.
constexpr double kSameWeight = 1e-13;

/// With this share of weight added anywhere, modularity asks for larger communities everywhere.
constexpr double kDisturbingGrowth = 0.25;

/// One edge for each joined pair, sorted by source and then target.
EdgeList listPairs(EdgeList edges, MembershipView numberOf) {
  edges.nodeSize = {};
  return communityGraph(std::move(edges), numberOf);
}

std::uint64_t keyAt(const EdgeList& pairs, EdgeIndex edge) {
  if (edge == pairs.edgeCount()) return std::numeric_limits<std::uint64_t>::max();
  return std::uint64_t{pairs.source[edge]} << 32U | pairs.target[edge];
}

}  // namespace

EarlierTree::EarlierTree(Previous previous, const EdgeList& edges)
    : tree_(std::move(previous.tree)),
      isTouched_(edges.nodeCount),
      wasSplit_(tree_.parent.size()),
      tally_(tree_.parent.size()) {
  for (Membership& level : tree_.memberships) {
    Membership now(edges.nodeCount, kNone);
    for (NodeId node = 0; node < level.size(); ++node) {
      if (previous.nodeNow[node] != kNone) now[previous.nodeNow[node]] = level[node];
    }
    level = std::move(now);
  }
  for (const CommunityId parent : tree_.parent) {
    if (parent == kNone) continue;
    wasSplit_[parent] = 1;
    smallestSplit_ = std::min(smallestSplit_, tree_.size[parent]);
  }
  tree_.changed.assign(tree_.parent.size(), 0);
  compareEdges(std::move(previous.edges), previous.nodeNow, edges);
}

void EarlierTree::compareEdges(EdgeList before, const Membership& nodeNow, const EdgeList& edges) {
  // The nodes that are gone get numbers after the present ones.
  Membership numberOf = nodeNow;
  NodeId next = edges.nodeCount;
  for (NodeId& number : numberOf) number = number == kNone ? next++ : number;
  const EdgeList then = listPairs(std::move(before), numberOf);
  const EdgeList now = listPairs(edges.copy(), singletons(edges.nodeCount).groupOf);

  Weight weightThen = 0;
  Weight changedWeight = 0;
  for (EdgeIndex old = 0, edge = 0; old < then.edgeCount() || edge < now.edgeCount();) {
    const std::uint64_t key = std::min(keyAt(then, old), keyAt(now, edge));
    const Weight was = keyAt(then, old) == key ? then.weight[old++] : 0;
    const Weight is = keyAt(now, edge) == key ? now.weight[edge++] : 0;
    weightThen += std::abs(was);
    if (std::abs(is - was) <= kSameWeight * std::abs(was)) continue;
    changedWeight += std::abs(is - was);
    noteChangedPair(key >> 32U, static_cast<NodeId>(key));
  }
  isDisturbed_ |= changedWeight > kDisturbingGrowth * weightThen;
}

void EarlierTree::noteChangedPair(NodeId first, NodeId second) {
  const auto isPresent = [&](NodeId node) { return node < isTouched_.size(); };
  for (const NodeId end : {first, second}) {
    if (isPresent(end)) isTouched_[end] = 1;
    isDisturbed_ |= !isPresent(end) || clusterOf(end, 0) != kNone;
  }
  if (!isPresent(first) || !isPresent(second)) return;
  for (const Membership& level : tree_.memberships) {
    if (level[first] != kNone && level[first] == level[second]) tree_.changed[level[first]] = 1;
  }
}

Likeness EarlierTree::likenessOf(std::span<const NodeId> nodes) {
  Likeness best;
  for (const Membership& level : tree_.memberships) {
    for (const NodeId node : nodes) {
      if (level[node] != kNone) ++tally_[level[node]];
    }
    for (const NodeId node : nodes) {
      const CommunityId cluster = level[node];
      if (cluster == kNone) continue;
      const double shared = std::exchange(tally_[cluster], 0);
      const double jaccard = shared / (nodes.size() + tree_.size[cluster] - shared);
      if (jaccard <= best.jaccard) continue;
      best = {cluster, jaccard, jaccard == 1 && tree_.changed[cluster] == 0};
    }
  }
  return best;
}

void EarlierTree::passIdsOn(std::span<const Likeness> likenesses, ClusterTree& tree) const {
  std::vector<double> jaccards;
  for (const Likeness& likeness : likenesses) jaccards.push_back(likeness.jaccard);
  tree.id.assign(likenesses.size(), kNone);
  std::vector<std::uint8_t> isTaken(tree_.id.size());
  for (const CommunityId cluster : rankFalling(jaccards)) {
    const Likeness& likeness = likenesses[cluster];
    if (likeness.cluster == kNone || std::exchange(isTaken[likeness.cluster], 1) != 0) continue;
    tree.id[cluster] = tree_.id[likeness.cluster];
    tree.changed[cluster] = likeness.isUnchanged ? 0 : 1;
  }
  std::uint32_t next = tree_.id.empty() ? 0 : largestId(tree_.id) + 1;
  for (std::uint32_t& id : tree.id) id = id == kNone ? next++ : id;
}

}  // namespace communities
