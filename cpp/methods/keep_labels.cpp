#include "methods/keep_labels.hpp"

#include <algorithm>

#include "graph/edge_list.hpp"
#include "methods/options.hpp"

namespace communities {
namespace {

/// A node of each overlap of a community with an initial label. The largest overlap comes first;
/// among equals the larger community, then the lower label.
std::vector<NodeId> listOverlaps(const Result& result, MembershipView labels,
                                 CommunityId labelCount) {
  // Numbered by label. Stable sorts by community and by size then give the order.
  const Grouping communities{result.membership, result.count};
  const Grouping overlaps = intersect({{labels.begin(), labels.end()}, labelCount}, communities);
  const std::vector<NodeId> nodeOf = contract(overlaps, singletons(labels.size()).groupOf);
  const Members byCommunity = listMembers({expand(nodeOf, communities.groupOf), communities.count});
  return expand(rankByFallingSize(overlaps, byCommunity.nodes), nodeOf);
}

}  // namespace

[[gnu::noinline]] void keepLabels(Result& result, std::span<const double> initial,
                                  std::span<const std::uint8_t> fixed) {
  if (initial.empty()) return;
  // New nodes get a label of their own, above all others, which no community can take.
  CommunityId newLabel = result.count;
  for (const double label : initial) newLabel = std::max<CommunityId>(newLabel, label + 1);
  Membership labels(initial.size());
  for (NodeId node = 0; node < labels.size(); ++node) {
    labels[node] = initial[node] == kNewNode ? newLabel : static_cast<CommunityId>(initial[node]);
  }

  Membership labelOf(result.count, kNone);
  std::vector<std::uint8_t> taken(newLabel + 1);
  taken[newLabel] = 1;
  const auto claim = [&](CommunityId community, CommunityId label) {
    if (labelOf[community] != kNone || taken[label] != 0) return;
    labelOf[community] = label;
    taken[label] = 1;
  };

  for (NodeId node = 0; node < fixed.size(); ++node) {
    if (fixed[node] != 0) claim(result.membership[node], labels[node]);
  }
  for (const NodeId node : listOverlaps(result, labels, newLabel + 1)) {
    claim(result.membership[node], labels[node]);
  }
  for (CommunityId community = 0, lowest = 0; community < result.count; ++community) {
    while (labelOf[community] == kNone) claim(community, lowest++);
  }

  result.membership = expand(result.membership, labelOf);
  result.sizes = groupSizes(result.membership, largestId(labelOf) + 1);
}

}  // namespace communities
