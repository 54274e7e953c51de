#pragma once

#include "optimiser/hierarchy.hpp"

namespace communities {

/// Whether sets can gain by joining though the weight between them is not positive, and lose by
/// being split into their connected parts: under signed modularity, and with a negative layer.
inline bool rewardsSharedEnemies(const AnyObjective& objective, const Graph& graph) {
  return resolve(objective, [&]<Objective O>(const O& /*resolved*/) {
    return std::is_same_v<O, Layered> && graph.totals.hasNegativeWeights;
  });
}

/// There, a run misses two kinds of gain: it follows only a positive sum of edges, and it makes
/// moves whose gain is lost once the community that they cut is split. This moves nodes and then
/// whole communities along any positive edge, and for Leiden cuts none. Returns whether any moved.
bool polishSigned(Search& search, const Graph& graph, Solution& solution);

}  // namespace communities
