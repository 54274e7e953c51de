#pragma once

#include <optional>
#include <vector>

#include "graph/grouping.hpp"
#include "optimiser/settings.hpp"

namespace communities {

struct Level {
  Membership membership;
  CommunityId count = 0;
  double quality = 0;
};

/// What every method that finds communities returns.
struct Result {
  Membership membership;
  CommunityId count = 0;
  std::vector<NodeId> sizes;  ///< Nodes by label.
  double quality = 0;
  double modularity = 0;
  std::optional<double> resolution;  ///< The one used, where the objective has one.
  std::vector<Level> levels;         ///< Finest first; empty unless asked for.
  Stats stats;
  bool converged = false;
  CommunityId undersized = 0;  ///< Communities below the minimum size.
};

/// A result with its `membership`, `count` and `sizes`: communities numbered from the largest down.
inline Result resultOf(Membership labels) {
  Grouping communities = numberBySize(std::move(labels));
  Result result;
  result.sizes = groupSizes(communities.groupOf, communities.count);
  result.count = communities.count;
  result.membership = std::move(communities.groupOf);
  return result;
}

}  // namespace communities
