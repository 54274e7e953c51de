// Asymptotic surprise (Traag, Aldecoa and Delvenne 2015): how unlikely it is that so much of the
// weight falls on so few of the node pairs. It is no sum over communities, so the objective itself
// follows the partition's two totals.
#pragma once

#include "objectives/divergence.hpp"
#include "objectives/objective.hpp"

namespace communities {

class Surprise {
 public:
  static constexpr bool kLinear = false;
  using Totals = double;  ///< The size.

  explicit Surprise(const GraphTotals& graph)
      : totalWeight_(graph.weight),
        unit_(graph.unit),
        perPair_(edgesPerPair(graph)),
        possibleEdges_(possibleEdges(graph.size, perPair_)) {}

  static Totals totalsOf(const NodeWeights& nodes, NodeId node) { return nodes.sizeOf(node); }
  static Totals with(Totals set, Totals part, Weight /*between*/) { return set + part; }
  static Totals without(Totals set, Totals part, Weight /*between*/) { return set - part; }

  double bond(Totals part, Totals set, Weight between) const {
    return scoreOf(shifted(between, part * set)) - score_;
  }

  double magnitude(const NodeWeights& /*nodes*/, NodeId /*node*/) const { return totalWeight_; }

  Terms termsOf(const NodeWeights& communities, CommunityId community) const {
    return weightAndPairs(communities, community, perPair_);
  }

  double quality(const Terms& sum) const { return scoreOf(sum) * unit_; }

  void observe(const NodeWeights& communities) { setInside(sumTerms(*this, communities)); }

  void noteJoin(Totals first, Totals second, Weight between) {
    setInside(shifted(between, first * second));
  }

  void noteSplit(Totals first, Totals second, Weight between) {
    setInside(shifted(-between, -first * second));
  }

 private:
  Terms shifted(Weight weight, double pairs) const {
    return inside_ + Terms{weight, pairs * perPair_};
  }

  void setInside(const Terms& inside) {
    inside_ = inside;
    score_ = scoreOf(inside);
  }

  double scoreOf(const Terms& inside) const {
    if (totalWeight_ == 0) return 0;
    return totalWeight_ *
           signedDivergence(inside.reward / totalWeight_, inside.penalty / possibleEdges_);
  }

  Weight totalWeight_;
  double unit_;
  double perPair_;
  double possibleEdges_;
  Terms inside_;
  double score_ = 0;
};

}  // namespace communities
