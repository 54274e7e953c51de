#pragma once

#include <vector>

#include "support/types.hpp"

namespace communities {

/// Clusters are numbered level by level, and index all arrays but the first.
struct ClusterTree {
  std::vector<Membership> memberships;  ///< By level: each node's cluster there, or its deepest.
  std::vector<CommunityId> parent;      ///< `kNone` at the top.
  std::vector<std::uint32_t> level;
  std::vector<NodeId> size;
  std::vector<std::uint32_t> id;  ///< Lasts from a tree to the next.
  /// 0 where the earlier cluster of this id had the same members, and the same edges among them.
  std::vector<std::uint8_t> changed;
};

}  // namespace communities
