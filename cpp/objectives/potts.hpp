// Undirected modularity (Newman and Girvan 2004), ER modularity (Reichardt and Bornholdt 2006) and
// the constant Potts model (Traag, Van Dooren and Nesterov 2011). In all three a bond is
// weight - scale * mass * mass; they differ in the mass and the scale.
#pragma once

#include <algorithm>
#include <cmath>

#include "objectives/objective.hpp"

namespace communities {

class Potts : public SumOverCommunities {
 public:
  static constexpr bool kLinear = true;
  using Totals = double;  ///< The mass.

  enum class Model { Modularity, ErModularity, Constant };

  Potts(Model model, const GraphTotals& graph, double resolution)
      : model_(model), graph_(graph), resolution_(resolution) {
    // An infinite scale would make NaN of a zero mass.
    scale_ = std::min(scaleOf(model, graph) * resolution, std::numeric_limits<double>::max());
  }

  Totals totalsOf(const NodeWeights& nodes, NodeId node) const {
    return model_ == Model::Modularity ? nodes.strength[node] : nodes.sizeOf(node);
  }

  static Totals with(Totals set, Totals part, Weight /*between*/) { return set + part; }
  static Totals without(Totals set, Totals part, Weight /*between*/) { return set - part; }

  double bond(Totals part, Totals set, Weight between) const {
    return between - scale_ * (part * set);
  }

  static double magnitude(const NodeWeights& nodes, NodeId node) { return nodes.strength[node]; }

  Terms termsOf(const NodeWeights& communities, CommunityId community) const {
    if (model_ != Model::Modularity) {
      return weightAndPairs(communities, community, edgesPerPair(graph_));
    }
    const Weight strength = communities.strength[community];
    return {communities.innerOf(community), strength * strength};
  }

  double quality(const Terms& sum) const {
    if (model_ == Model::Constant) {
      const double value = sum.reward * graph_.unit - resolution_ * sum.penalty;
      if (!std::isnan(value)) return value;
      // Both terms overflowed, so their difference is taken before the scaling.
      return (sum.reward - resolution_ / graph_.unit * sum.penalty) * graph_.unit;
    }
    if (graph_.weight == 0) return 0;
    const double expected = model_ == Model::ErModularity ? density(graph_) * sum.penalty
                                                          : sum.penalty / (4 * graph_.weight);
    return (sum.reward - resolution_ * expected) / graph_.weight;
  }

 private:
  static double scaleOf(Model model, const GraphTotals& graph) {
    if (model == Model::Modularity) return graph.weight > 0 ? 1 / (2 * graph.weight) : 0;
    if (model == Model::ErModularity) return edgesPerPair(graph) * density(graph);
    return std::min(edgesPerPair(graph) / graph.unit, std::numeric_limits<double>::max());
  }

  Model model_;
  GraphTotals graph_;
  double resolution_;
  double scale_;
};

}  // namespace communities
