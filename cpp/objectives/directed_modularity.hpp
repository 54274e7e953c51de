// Modularity for directed graphs (Leicht and Newman 2008): the Potts bond with two masses.
#pragma once

#include "objectives/objective.hpp"

namespace communities {

class DirectedModularity : public SumOverCommunities {
 public:
  static constexpr bool kLinear = true;

  struct Totals {
    Weight out = 0;
    Weight in = 0;
  };

  DirectedModularity(const GraphTotals& graph, double resolution)
      : totalWeight_(graph.weight), scale_(graph.weight > 0 ? resolution / graph.weight : 0) {}

  static Totals totalsOf(const NodeWeights& nodes, NodeId node) {
    return {nodes.outStrength[node], nodes.inStrength[node]};
  }

  static Totals with(const Totals& set, const Totals& part, Weight /*between*/) {
    return {set.out + part.out, set.in + part.in};
  }

  static Totals without(const Totals& set, const Totals& part, Weight /*between*/) {
    return {set.out - part.out, set.in - part.in};
  }

  double bond(const Totals& part, const Totals& set, Weight between) const {
    return between - scale_ * (part.out * set.in + part.in * set.out);
  }

  static double magnitude(const NodeWeights& nodes, NodeId node) { return nodes.strength[node]; }

  static Terms termsOf(const NodeWeights& communities, CommunityId community) {
    const Totals totals = totalsOf(communities, community);
    return {communities.innerOf(community), totals.out * totals.in};
  }

  double quality(const Terms& sum) const {
    return totalWeight_ == 0 ? 0 : (sum.reward - scale_ * sum.penalty) / totalWeight_;
  }

 private:
  Weight totalWeight_;
  double scale_;
};

}  // namespace communities
