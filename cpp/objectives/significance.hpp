// Significance (Traag, Krings and Van Dooren 2013): how unlikely each community's density is in a
// random graph of the same overall density. Defined on simple graphs.
#pragma once

#include "objectives/divergence.hpp"
#include "objectives/objective.hpp"

namespace communities {

class Significance : public SumOverCommunities {
 public:
  static constexpr bool kLinear = false;

  struct Totals {
    double size = 0;
    Weight inner = 0;
    double score = 0;  ///< Kept, so that a bond costs one divergence and not three.
  };

  explicit Significance(const GraphTotals& graph)
      : totalWeight_(graph.weight), density_(density(graph)), perPair_(edgesPerPair(graph)) {}

  Totals totalsOf(const NodeWeights& nodes, NodeId node) const {
    return scored(nodes.sizeOf(node), nodes.innerOf(node));
  }

  Totals with(const Totals& set, const Totals& part, Weight between) const {
    return scored(set.size + part.size, set.inner + part.inner + between);
  }

  Totals without(const Totals& set, const Totals& part, Weight between) const {
    return scored(set.size - part.size, set.inner - part.inner - between);
  }

  double bond(const Totals& part, const Totals& set, Weight between) const {
    return with(set, part, between).score - set.score - part.score;
  }

  double magnitude(const NodeWeights& /*nodes*/, NodeId /*node*/) const { return totalWeight_; }

  Terms termsOf(const NodeWeights& communities, CommunityId community) const {
    return {totalsOf(communities, community).score, 0};
  }

  static double quality(const Terms& sum) { return sum.reward; }

 private:
  Totals scored(double size, Weight inner) const {
    const double possible = possibleEdges(size, perPair_);
    return {size, inner,
            possible > 0 ? possible * signedDivergence(inner / possible, density_) : 0};
  }

  Weight totalWeight_;
  double density_;
  double perPair_;
};

}  // namespace communities
