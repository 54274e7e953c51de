#pragma once

#include <array>

#include "methods/dendrogram/walker.hpp"

namespace communities {

/// Each cluster's members, and as many walks from them as fit. A cluster goes by one of its nodes.
class ClusterWalks {
 public:
  ClusterWalks(const Graph& graph, std::uint32_t steps);

  /// About how many edges and values all walks of a walktrap read, from a sample of them.
  double estimateWork();

  double squaredDistance(NodeId first, NodeId second) {
    return walker_.squaredDistance(walkOf(first, spares_[0]), walkOf(second, spares_[1]));
  }

  /// `kept` has this share of the merged cluster's nodes.
  void merge(NodeId kept, NodeId absorbed, double share);

 private:
  /// The latest walk that did not fit: one cluster is often measured against several.
  struct Spare {
    NodeId cluster = kNone;
    Walk walk;
  };

  bool keepIfItFits(NodeId cluster, Walk& walk);
  const Walk& walkOf(NodeId cluster, Spare& spare);

  const Graph& graph_;
  Walker walker_;
  std::vector<Walk> kept_;  ///< By cluster.
  std::size_t bytes_ = 0;
  std::array<Spare, 2> spares_;
  std::vector<NodeId> nextMember_;  ///< A cluster's members form a ring.
};

}  // namespace communities
