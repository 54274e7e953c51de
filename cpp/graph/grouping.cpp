#include "graph/grouping.hpp"

#include <algorithm>
#include <numeric>

#include "graph/edge_list.hpp"
#include "support/sorting.hpp"

namespace communities {

[[gnu::noinline]] Grouping singletons(NodeId nodeCount) {
  Membership groupOf(nodeCount);
  for (NodeId node = 0; node < nodeCount; ++node) groupOf[node] = node;
  return {std::move(groupOf), nodeCount};
}

Grouping renumber(Membership labels) {
  std::vector<CommunityId> numberOf(labels.size(), kNone);
  CommunityId count = 0;
  for (CommunityId& label : labels) {
    // Whether a label is new is unpredictable, so this avoids a branch.
    const CommunityId number = std::min(numberOf[label], count);
    count += number == count ? 1 : 0;
    label = numberOf[label] = number;
  }
  return {std::move(labels), count};
}

[[gnu::noinline]] Grouping renumberAnyLabels(std::span<const double> labels) {
  Membership ranks(labels.size());
  if (labels.empty()) return {};
  const double lowest = *std::min_element(labels.begin(), labels.end());
  if (*std::max_element(labels.begin(), labels.end()) - lowest <
      static_cast<double>(labels.size())) {
#pragma clang loop vectorize(disable)
    for (NodeId node = 0; node < labels.size(); ++node) ranks[node] = labels[node] - lowest;
  } else {
    Buffer<double> distinct = Buffer<double>::copyOf(labels);
    sortNumbers({distinct.data(), distinct.size()});
    distinct.shrink(std::unique(distinct.begin(), distinct.end()) - distinct.begin());
    std::transform(labels.begin(), labels.end(), ranks.begin(), [&](double label) {
      return std::lower_bound(distinct.begin(), distinct.end(), label) - distinct.begin();
    });
  }
  return renumber(std::move(ranks));
}

std::vector<CommunityId> rankByFallingSize(const Grouping& grouping,
                                           std::span<const CommunityId> order) {
  Membership shortfall = groupSizes(grouping.groupOf, grouping.count);
  const NodeId largest = largestId(shortfall);
  for (NodeId& size : shortfall) size = largest - size;
  return listMembers({std::move(shortfall), largest}, order).nodes;
}

Grouping numberBySize(Membership labels) {
  const Grouping grouping = renumber(std::move(labels));
  const std::vector<CommunityId> ranked = rankByFallingSize(grouping);
  Membership rankOf(grouping.count);
  for (CommunityId rank = 0; rank < grouping.count; ++rank) rankOf[ranked[rank]] = rank;
  return {expand(grouping.groupOf, rankOf), grouping.count};
}

std::vector<NodeId> groupSizes(MembershipView groupOf, CommunityId groupCount) {
  std::vector<NodeId> sizes(groupCount);
  for (const CommunityId group : groupOf) ++sizes[group];
  return sizes;
}

Members listMembers(const Grouping& grouping, std::span<const NodeId> order) {
  const auto nodeCount = static_cast<NodeId>(grouping.groupOf.size());
  Members members{groupSizes(grouping.groupOf, grouping.count + 1), std::vector<NodeId>(nodeCount)};
  // Each offset starts at its group's end, and walks back to the start as the group fills.
  std::partial_sum(members.offsets.begin(), members.offsets.end(), members.offsets.begin());
  for (NodeId index = nodeCount; index-- > 0;) {
    const NodeId node = order.empty() ? index : order[index];
    members.nodes[--members.offsets[grouping.groupOf[node]]] = node;
  }
  return members;
}

Grouping intersect(const Grouping& first, const Grouping& second) {
  const Members members = listMembers(first);
  Grouping common{Membership(first.groupOf.size()), 0};
  std::vector<CommunityId> partOf(second.count, kNone);
  for (CommunityId group = 0; group < first.count; ++group) {
    const CommunityId firstPart = common.count;
    for (const NodeId node : members.of(group)) {
      CommunityId& part = partOf[second.groupOf[node]];
      if (part == kNone || part < firstPart) part = common.count++;
      common.groupOf[node] = part;
    }
  }
  return common;
}

[[gnu::noinline]] Membership expand(MembershipView groupOf, MembershipView labelOfGroup) {
  Membership labels(groupOf.size());
  for (NodeId node = 0; node < groupOf.size(); ++node) labels[node] = labelOfGroup[groupOf[node]];
  return labels;
}

[[gnu::noinline]] Membership contract(const Grouping& grouping, MembershipView labelOfNode) {
  Membership labels(grouping.count);
  for (NodeId node = 0; node < labelOfNode.size(); ++node) {
    labels[grouping.groupOf[node]] = labelOfNode[node];
  }
  return labels;
}

}  // namespace communities
