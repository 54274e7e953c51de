#include "graph/node_weights.hpp"

#include <array>

#include "support/core_list.hpp"

namespace communities {

namespace {

constexpr std::array kArrays{&NodeWeights::strength,   &NodeWeights::outStrength,
                             &NodeWeights::inStrength, &NodeWeights::inner,
                             &NodeWeights::size,       &NodeWeights::pins,
                             &NodeWeights::flow};

[[gnu::noinline]] std::vector<double> sumEach(const std::vector<double>& values,
                                              MembershipView groupOf, CommunityId groupCount) {
  std::vector<double> sums(values.empty() ? 0 : groupCount);
  for (NodeId node = 0; node < values.size(); ++node) sums[groupOf[node]] += values[node];
  return sums;
}

}  // namespace

[[gnu::noinline]] NodeWeights::NodeWeights() = default;
[[gnu::noinline]] NodeWeights::NodeWeights(const NodeWeights& other) = default;
[[gnu::noinline]] NodeWeights::NodeWeights(NodeWeights&& other) noexcept {
  *this = std::move(other);
}
[[gnu::noinline]] NodeWeights& NodeWeights::operator=(const NodeWeights& other) = default;
[[gnu::noinline]] NodeWeights::~NodeWeights() = default;

[[gnu::noinline]] NodeWeights& NodeWeights::operator=(NodeWeights&& other) noexcept {
  for (const auto array : kArrays) this->*array = std::move(other.*array);
  masses = std::move(other.masses);
  return *this;
}

NodeWeights sumByGroup(const NodeWeights& nodes, MembershipView groupOf, CommunityId groupCount) {
  NodeWeights groups;
  for (const auto array : kArrays) groups.*array = sumEach(nodes.*array, groupOf, groupCount);
  if constexpr (kCoreHas<Layered>) groups.masses = sumMasses(nodes.masses, groupOf, groupCount);
  groups.inner.resize(groupCount);
  if (nodes.size.empty()) {
    groups.size.resize(groupCount);
    for (const CommunityId group : groupOf) groups.size[group] += 1;
  }
  return groups;
}

NodeWeights selectNodes(const NodeWeights& nodes, std::span<const NodeId> chosen) {
  NodeWeights selected;
  for (const auto array : kArrays) {
    if ((nodes.*array).empty()) continue;
    for (const NodeId node : chosen) (selected.*array).push_back((nodes.*array)[node]);
  }
  if (nodes.masses.offsets.empty()) return selected;
  MassTable& table = selected.masses;
  table.offsets.push_back(0);
  for (const NodeId node : chosen) {
    for (const Mass& mass : nodes.masses.of(node)) table.masses.push_back(mass);
    table.offsets.push_back(table.masses.size());
  }
  return selected;
}

}  // namespace communities
