#include "graph/node_weights.hpp"

#include "support/core_list.hpp"

namespace communities {

namespace {

[[gnu::noinline]] std::vector<double> sumEach(const std::vector<double>& values,
                                              MembershipView groupOf, CommunityId groupCount) {
  std::vector<double> sums(values.empty() ? 0 : groupCount);
  for (NodeId node = 0; node < values.size(); ++node) sums[groupOf[node]] += values[node];
  return sums;
}

}  // namespace

NodeWeights sumByGroup(const NodeWeights& nodes, MembershipView groupOf, CommunityId groupCount) {
  const auto sum = [&](const std::vector<double>& values) {
    return sumEach(values, groupOf, groupCount);
  };
  NodeWeights groups{
      sum(nodes.strength), sum(nodes.outStrength), sum(nodes.inStrength), sum(nodes.inner),
      sum(nodes.size),     sum(nodes.pins),        sum(nodes.flow),       {}};
  if constexpr (kCoreHas<Layered>) groups.masses = sumMasses(nodes.masses, groupOf, groupCount);
  groups.inner.resize(groupCount);
  if (nodes.size.empty()) {
    groups.size.resize(groupCount);
    for (const CommunityId group : groupOf) groups.size[group] += 1;
  }
  return groups;
}

}  // namespace communities
