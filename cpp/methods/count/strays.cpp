#include "methods/count/strays.hpp"

#include <algorithm>

#include "graph/components.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

/// A stray is so many times lighter than a community of the mean strength, or more.
constexpr double kTimesLighter = 4;

std::vector<Weight> positiveStrengths(const Graph& graph, const Grouping& components) {
  std::vector<Weight> strengths(components.count);
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    Weight& strength = strengths[components.groupOf[node]];
    strength += 2 * std::max(graph.nodes.innerOf(node), 0.0);
    graph.forEachEdge(node,
                      [&](NodeId /*other*/, Weight weight) { strength += std::max(weight, 0.0); });
  }
  return strengths;
}

}  // namespace

Strays::Strays(const Graph& graph, const Options& options)
    : wanted_(*options.count), setsAside_(options.setsStraysAside) {
  const Grouping components = connectedParts(graph);
  componentCount_ = components.count;
  Membership strayOfComponent(components.count, kNone);
  if (setsAside_) {
    const std::vector<Weight> strengths = positiveStrengths(graph, components);
    const std::size_t heaviest =
        std::max_element(strengths.begin(), strengths.end()) - strengths.begin();
    Weight total = 0;
    for (const Weight strength : strengths) total += strength;
    for (CommunityId component = 0; component < components.count; ++component) {
      if (component == heaviest || strengths[component] * kTimesLighter * wanted_ >= total)
        continue;
      strayOfComponent[component] = strayCount_++;
    }
  }
  strayOf_ = expand(components.groupOf, strayOfComponent);
}

std::vector<NodeId> Strays::countedNodes() const {
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < strayOf_.size(); ++node) {
    if (strayOf_[node] == kNone) nodes.push_back(node);
  }
  return nodes;
}

void Strays::checkCount() const {
  const CommunityId fewest = componentCount_ - strayCount_;
  const NodeId most = std::count(strayOf_.begin(), strayOf_.end(), kNone);
  if (!setsAside_) {
    communities::checkCount(wanted_, fewest, most,
                            " With strays: 'aside', small components do not count.");
  } else if (wanted_ < fewest || wanted_ > most) {
    fail(ErrorCode::InvalidOption,
         {"count is ", wanted_, ", but with ", strayCount_, " of the graph's ", componentCount_,
          " connected components set aside as strays, it must lie between the other ", fewest,
          " and their ", most, " nodes. Only edges of positive weight connect."});
  }
}

bool Strays::areMetBy(const Grouping& communities) const {
  const Membership strayOfCommunity = contract(communities, strayOf_);
  return communities.count == wanted_ + strayCount_ &&
         std::count(strayOfCommunity.begin(), strayOfCommunity.end(), kNone) == wanted_;
}

Grouping Strays::putLast(const Grouping& communities) const {
  Membership labelOf = contract(communities, strayOf_);
  CommunityId nextCounted = 0;
  CommunityId nextStray = communities.count - strayCount_;
  for (CommunityId& label : labelOf) label = label == kNone ? nextCounted++ : nextStray++;
  return {expand(communities.groupOf, labelOf), communities.count};
}

std::vector<double> Strays::keepable(std::vector<double> initial) const {
  for (NodeId node = 0; node < initial.size(); ++node) {
    if ((initial[node] < wanted_) != (strayOf_[node] == kNone)) initial[node] = kNewNode;
  }
  return initial;
}

}  // namespace communities
