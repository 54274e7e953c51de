#pragma once

#include "graph/grouping.hpp"

namespace communities {

/// Sets of nodes that only ever merge, each known by one of its nodes.
class DisjointSets {
 public:
  explicit DisjointSets(NodeId nodeCount) : above_(singletons(nodeCount).groupOf) {}

  NodeId find(NodeId node) {
    while (above_[node] != node) node = above_[node] = above_[above_[node]];
    return node;
  }

  /// The merged set goes by the name that the set of `second` has.
  void merge(NodeId first, NodeId second) { above_[find(first)] = find(second); }

  Membership labels() {
    for (NodeId node = 0; node < above_.size(); ++node) above_[node] = find(node);
    return above_;
  }

 private:
  Membership above_;
};

}  // namespace communities
