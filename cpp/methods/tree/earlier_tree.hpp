#pragma once

#include "graph/edge_list.hpp"
#include "methods/tree/cluster_tree.hpp"

namespace communities {

/// A tree of an earlier graph, as a caller gives it. `changed` is not read.
struct Previous {
  EdgeList edges;
  ClusterTree tree;
  Membership nodeNow;  ///< For each of its nodes, the present one, or `kNone`.
};

/// The earlier cluster that a set of nodes resembles most, on any level.
struct Likeness {
  CommunityId cluster = kNone;
  double jaccard = 0;
  bool isUnchanged = false;  ///< The same members, and the same edges among them.
};

/// An earlier tree in the present graph's numbers, and how the two graphs differ.
class EarlierTree {
 public:
  EarlierTree(Previous previous, const EdgeList& edges);

  /// The node's cluster on that level or its deepest one, and `kNone` for a new node.
  CommunityId clusterOf(NodeId node, std::uint32_t level) const {
    return tree_.memberships[std::min<std::size_t>(level, tree_.memberships.size() - 1)][node];
  }
  std::uint32_t levelOf(CommunityId cluster) const { return tree_.level[cluster]; }

  bool wasSplit(CommunityId cluster) const { return wasSplit_[cluster] != 0; }

  /// Whether an edge of the node is new, is gone, or has another weight.
  bool isTouched(NodeId node) const { return isTouched_[node] != 0; }

  /// False where all that is new is a small part of the graph, and apart from the rest.
  bool isDisturbed() const { return isDisturbed_; }

  /// Whether the tree shows that a cluster of this size was split wherever it could be.
  bool splitsClustersOf(NodeId size) const { return size >= smallestSplit_; }

  Likeness likenessOf(std::span<const NodeId> nodes);

  /// Sets `id` and `changed`. Where several clusters resemble one, the most alike takes its id.
  void passIdsOn(std::span<const Likeness> likenesses, ClusterTree& tree) const;

 private:
  void compareEdges(EdgeList before, const Membership& nodeNow, const EdgeList& edges);
  void noteChangedPair(NodeId first, NodeId second);

  ClusterTree tree_;
  std::vector<std::uint8_t> isTouched_;
  std::vector<std::uint8_t> wasSplit_;
  bool isDisturbed_ = false;
  NodeId smallestSplit_ = kNone;
  std::vector<NodeId> tally_;  ///< By cluster; zero between calls.
};

}  // namespace communities
