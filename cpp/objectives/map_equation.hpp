// The two-level map equation (Rosvall and Bergstrom 2008): the bits that a step of a random walk
// takes, with one code for each community and one for entering them. Its graph's weights are flows:
// see flow_graph.hpp. The code for entering depends on all communities, so the objective follows
// it.
#pragma once

#include <numbers>

#include "objectives/objective.hpp"
#include "support/portable_math.hpp"

namespace communities {

class MapEquation {
 public:
  static constexpr bool kLinear = false;

  struct Totals {
    Weight exit = 0;
    Weight enter = 0;
    Weight flow = 0;
    double cost = 0;  ///< Its terms of the codelength. Kept, to save logarithms.
  };

  /// `graph` is the base graph. Flows need not add up to 1: their scale cancels out.
  explicit MapEquation(const Graph& graph)
      : totalWeight_(graph.totals.weight), directed_(graph.totals.directed) {
    Weight totalFlow = 0;
    for (const Weight flow : graph.nodes.flow) {
      totalFlow += flow;
      nodeCost_ += entropyTerm(flow);
    }
    bitsPerCost_ = totalFlow > 0 ? std::numbers::log2e / totalFlow : 0;
  }

  Totals totalsOf(const NodeWeights& nodes, NodeId node) const {
    const Weight inside = carried(nodes.innerOf(node));
    return costed((directed_ ? nodes.outStrength : nodes.strength)[node] - inside,
                  (directed_ ? nodes.inStrength : nodes.strength)[node] - inside, nodes.flow[node]);
  }

  Totals with(const Totals& set, const Totals& part, Weight between) const {
    const Weight inside = carried(between);
    return costed(set.exit + part.exit - inside, set.enter + part.enter - inside,
                  set.flow + part.flow);
  }

  Totals without(const Totals& set, const Totals& part, Weight between) const {
    const Weight inside = carried(between);
    return costed(set.exit - part.exit + inside, set.enter - part.enter + inside,
                  set.flow - part.flow);
  }

  double bond(const Totals& part, const Totals& set, Weight between) const {
    const Weight inside = carried(between);
    const Weight exit = set.exit + part.exit - inside;
    const double joined = portable::entropyBalance(
        exit + (set.flow + part.flow), entering_ - inside, exit, set.enter + part.enter - inside);
    const double saved = set.cost + part.cost + enteringCost_ - joined;
    return saved * bitsPerCost_ * totalWeight_;
  }

  double magnitude(const NodeWeights& /*nodes*/, NodeId /*node*/) const { return totalWeight_; }

  Terms termsOf(const NodeWeights& communities, CommunityId community) const {
    const Totals totals = totalsOf(communities, community);
    return {-totals.cost, totals.enter};
  }

  /// Minus the codelength.
  double quality(const Terms& sum) const {
    return (sum.reward + nodeCost_ - entropyTerm(sum.penalty)) * bitsPerCost_;
  }

  void observe(const NodeWeights& communities) {
    setEntering(sumTerms(*this, communities).penalty);
  }

  void noteJoin(const Totals& /*first*/, const Totals& /*second*/, Weight between) {
    setEntering(entering_ - carried(between));
  }

  void noteSplit(const Totals& /*first*/, const Totals& /*second*/, Weight between) {
    setEntering(entering_ + carried(between));
  }

 private:
  static double entropyTerm(double flow) { return portable::entropyBalance(flow, 0, 0, 0); }

  /// An undirected edge carries its weight each way.
  Weight carried(Weight weight) const { return directed_ ? weight : 2 * weight; }

  static Totals costed(Weight exit, Weight enter, Weight flow) {
    return {exit, enter, flow, portable::entropyBalance(exit + flow, 0, exit, enter)};
  }

  void setEntering(Weight flow) {
    entering_ = flow;
    enteringCost_ = entropyTerm(flow);
  }

  Weight totalWeight_;
  bool directed_;
  double bitsPerCost_ = 0;
  double nodeCost_ = 0;
  Weight entering_ = 0;  ///< The flow into all communities.
  double enteringCost_ = 0;
};

}  // namespace communities
