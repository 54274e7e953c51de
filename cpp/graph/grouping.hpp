// Operations on partitions that need no graph.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace communities {

/// A partition whose labels are 0 to `count` - 1, all in use.
struct Grouping {
  Membership groupOf;
  CommunityId count = 0;
};

/// The nodes of each group, side by side in one array.
struct Members {
  std::vector<NodeId> offsets;
  std::vector<NodeId> nodes;

  std::span<const NodeId> of(CommunityId group) const {
    return {nodes.data() + offsets[group], nodes.data() + offsets[group + 1]};
  }

  /// The first group whose members start at this position or later.
  CommunityId firstGroupFrom(NodeId position) const {
    return std::lower_bound(offsets.begin(), offsets.end(), position) - offsets.begin();
  }
};

Grouping singletons(NodeId nodeCount);

/// Numbers the labels, which are below the node count, in the order of their lowest node.
Grouping renumber(Membership labels);

/// The same for labels that are any whole numbers.
Grouping renumberAnyLabels(std::span<const double> labels);

/// The groups from the largest down. Equals keep the order of their labels, or that of `order`.
std::vector<CommunityId> rankByFallingSize(const Grouping& grouping,
                                           std::span<const CommunityId> order = {});

/// Numbers the groups from the largest down, ties by lowest node.
Grouping numberBySize(Membership labels);

std::vector<NodeId> groupSizes(MembershipView groupOf, CommunityId groupCount);

/// Members in the order of their ids, or in that of `order`, which lists every node.
Members listMembers(const Grouping& grouping, std::span<const NodeId> order = {});

/// The groups of nodes that are together in both partitions.
Grouping intersect(const Grouping& first, const Grouping& second);

/// Gives each node the label that `labelOfGroup` has for its group.
Membership expand(MembershipView groupOf, MembershipView labelOfGroup);

/// Gives each group the label of its members, which all have the same one.
Membership contract(const Grouping& grouping, MembershipView labelOfNode);

}  // namespace communities
