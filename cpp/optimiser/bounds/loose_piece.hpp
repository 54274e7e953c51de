#pragma once

#include <vector>

#include "graph/graph.hpp"

namespace communities {

/// Finds what must leave a community together with a node, for the rest to stay connected.
class LoosePiece {
 public:
  explicit LoosePiece(const Graph& graph) : graph_(graph), searchOf_(graph.nodeCount(), kNone) {}

  /// The node, and all but one of the parts that its community falls into without it.
  std::vector<NodeId> around(NodeId node, MembershipView communityOf);

  /// The edges that were read.
  double work() const { return work_; }

 private:
  std::uint32_t leaderOf(std::uint32_t search);

  const Graph& graph_;
  std::vector<std::uint32_t> searchOf_;  ///< By node: the search that reached it.
  std::vector<std::uint32_t> leaders_;   ///< By search: one that it has met, or itself.
  double work_ = 0;
};

}  // namespace communities
