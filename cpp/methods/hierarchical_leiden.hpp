#pragma once

#include "methods/options.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Clusters are numbered level by level, and index the last three arrays.
struct ClusterTree {
  std::vector<Membership> memberships;  ///< By level: each node's cluster there, or its deepest.
  std::vector<CommunityId> parent;      ///< `kNone` at the top.
  std::vector<std::uint32_t> level;
  std::vector<NodeId> size;
};

/// Clusters the graph, and then each cluster of more than `splitAbove` nodes as a graph of its own.
/// `initial` and `count` are for the top level, and no node is fixed.
ClusterTree hierarchicalLeiden(EdgeList edges, const Options& options, double splitAbove,
                               Monitor& monitor);

}  // namespace communities
