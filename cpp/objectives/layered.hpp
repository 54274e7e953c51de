// The sum of several layers' modularities or Potts models (Mucha et al. 2010): the layers' edges
// are summed into one graph, and each layer has a product of masses of its own. Signed modularity
// (Gómez, Jensen and Arenas 2009) has two layers, and that of the negative edges counts against.
#pragma once

#include "objectives/objective.hpp"

namespace communities {

class Layered : public SumOverCommunities {
 public:
  /// A negative layer's masses attract, so that no bound of the linear objectives holds.
  static constexpr bool kLinear = false;
  using Totals = MassSum;

  /// Quality is the sum times `scale`. `selfPairs` is the part of the products that pairs a node
  /// with itself, where that does not count.
  Layered(double resolution, double scale, double selfPairs)
      : resolution_(resolution), scale_(scale), selfPairs_(selfPairs) {}

  static Totals totalsOf(const NodeWeights& nodes, NodeId node) {
    return MassSum(nodes.masses.of(node));
  }

  static Totals with(Totals set, const Totals& part, Weight /*between*/) {
    set.add(part, 1);
    return set;
  }

  static Totals without(Totals set, const Totals& part, Weight /*between*/) {
    set.add(part, -1);
    return set;
  }

  double bond(const Totals& part, const Totals& set, Weight between) const {
    return between - resolution_ * part.expectedWith(set);
  }

  /// The bond with the rest of `whole`, whose list may be too long to copy for that.
  double bondInside(const Totals& part, const Totals& whole, Weight between) const {
    return between - resolution_ * (part.expectedWith(whole) - part.expectedWith(part));
  }

  double magnitude(const NodeWeights& nodes, NodeId node) const {
    return nodes.strength[node] * std::max(resolution_, 1.0);
  }

  static Terms termsOf(const NodeWeights& communities, CommunityId community) {
    const Totals masses = totalsOf(communities, community);
    return {communities.innerOf(community), masses.expectedWith(masses) / 2};
  }

  double quality(const Terms& sum) const {
    return (sum.reward - resolution_ * (sum.penalty - selfPairs_)) * scale_;
  }

 private:
  double resolution_;
  double scale_;
  double selfPairs_;
};

}  // namespace communities
