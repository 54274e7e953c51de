// What the optimiser needs to know about a quality function.
#pragma once

#include <concepts>

#include "graph/graph.hpp"

namespace communities {

/// Every objective's quality is a function of two sums over the communities. So a part of a
/// partition can be exchanged, and the whole scored again, in the time that the part takes.
struct Terms {
  double reward = 0;
  double penalty = 0;

  Terms operator+(const Terms& other) const {
    return {reward + other.reward, penalty + other.penalty};
  }
  Terms operator-(const Terms& other) const {
    return {reward - other.reward, penalty - other.penalty};
  }
};

/// Totals that own memory are too slow to copy, so their objective says directly what the bond of a
/// part is with the rest of a set that holds it.
template <class O>
concept HasBondInside = requires(const O& fixed, const typename O::Totals& set, Weight between) {
  { fixed.bondInside(set, set, between) } -> std::same_as<double>;
};

/// An objective keeps `Totals` for any set of nodes, and says what joining two sets is worth.
/// Moving a node is parting it from one set and joining it to another.
// clang-format off
template <class O>
concept Objective = requires(O objective, const O& fixed, const NodeWeights& nodes, NodeId node,
                             const typename O::Totals& set, Weight between) {
  /// True where a bond is the weight between the sets less a product of plain, positive masses.
  { O::kLinear } -> std::convertible_to<bool>;
  { fixed.totalsOf(nodes, node) } -> std::same_as<typename O::Totals>;
  /// The totals of a set with, and without, a part that has the weight `between` to the rest.
  { fixed.with(set, set, between) } -> std::same_as<typename O::Totals>;
  { fixed.without(set, set, between) } -> std::same_as<typename O::Totals>;
  /// The rise in quality, in units of edge weight, from joining two sets that are now apart.
  { fixed.bond(set, set, between) } -> std::same_as<double>;
  requires std::is_trivially_copyable_v<typename O::Totals> || HasBondInside<O>;
  /// The size of the numbers whose rounding a gain of this node must exceed.
  { fixed.magnitude(nodes, node) } -> std::same_as<double>;
  /// What a community adds to the two sums, and the quality, on the public scale, that they give.
  { fixed.termsOf(nodes, node) } -> std::same_as<Terms>;
  { fixed.quality(Terms()) } -> std::same_as<double>;
  /// For an objective whose bonds depend on the whole partition.
  objective.observe(nodes);
  objective.noteJoin(set, set, between);
  objective.noteSplit(set, set, between);
};
// clang-format on

/// Base of the objectives that are a sum over communities, and so keep no state.
struct SumOverCommunities {
  void observe(const NodeWeights& /*communities*/) {}
  void noteJoin(const auto& /*first*/, const auto& /*second*/, Weight /*between*/) {}
  void noteSplit(const auto& /*first*/, const auto& /*second*/, Weight /*between*/) {}
};

/// The fall in quality from parting two sets that are now together.
template <Objective O>
double cohesion(O objective, const typename O::Totals& first, const typename O::Totals& second,
                Weight between) {
  objective.noteSplit(first, second, between);
  return objective.bond(first, second, between);
}

/// The bond of a part with the rest of a set that holds it. The objective notes that they are
/// apart.
template <Objective O>
[[gnu::always_inline]] inline double takeApart(O& objective, const typename O::Totals& part,
                                               const typename O::Totals& whole, Weight between) {
  if constexpr (HasBondInside<O>) {
    return objective.bondInside(part, whole, between);
  } else {
    const typename O::Totals rest = objective.without(whole, part, between);
    objective.noteSplit(part, rest, between);
    return objective.bond(part, rest, between);
  }
}

template <class O>
Terms sumTerms(const O& objective, const NodeWeights& communities) {
  Terms sum;
  for (CommunityId community = 0; community < communities.count(); ++community) {
    sum = sum + objective.termsOf(communities, community);
  }
  return sum;
}

/// How many edges could join two given nodes.
inline double edgesPerPair(const GraphTotals& totals) { return totals.directed ? 2 : 1; }

/// How many edges a set of nodes could hold.
inline double possibleEdges(double size, double perPair) { return size * (size - 1) / 2 * perPair; }

/// The graph's weight for each edge that it could hold.
inline double density(const GraphTotals& totals) {
  const double possible = possibleEdges(totals.size, edgesPerPair(totals));
  return possible > 0 ? totals.weight / possible : 0;
}

/// The weight inside a community, and the edges that it could hold.
inline Terms weightAndPairs(const NodeWeights& communities, CommunityId community, double perPair) {
  return {communities.innerOf(community), possibleEdges(communities.sizeOf(community), perPair)};
}

}  // namespace communities
