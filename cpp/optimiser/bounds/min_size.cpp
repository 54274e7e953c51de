// Small communities first merge whole, each into the neighbour where that costs least. Those that
// fit nowhere give up their nodes one by one. Both are moving phases with forced moves. Those that
// are still left grow at their neighbours' cost.
#include "optimiser/bounds/min_size.hpp"

#include <algorithm>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "optimiser/bounds/growth.hpp"
#include "optimiser/moving/moving.hpp"

namespace communities {
namespace {

/// Returns whether any node moved.
bool force(Search& search, const Graph& graph, Membership& membership, SmallCommunities how) {
  const double movesBefore = search.stats.moves;
  moveToBest(search, graph, membership, how);
  return search.stats.moves > movesBefore;
}

void mergeSmall(Search& search, const Graph& graph, Grouping& communities) {
  for (Graph level = aggregate(graph, communities);;) {
    Membership membership = singletons(level.nodeCount()).groupOf;
    if (!force(search, level, membership, SmallCommunities::Merge)) return;
    const Grouping merged = renumber(std::move(membership));
    communities = {expand(communities.groupOf, merged.groupOf), merged.count};
    level = aggregate(level, merged);
  }
}

/// Ends, because each turn leaves fewer nodes in small communities.
void absorbSmall(Search& search, const Graph& graph, Grouping& communities) {
  const bool keepConnected = search.settings.algorithm == Algorithm::Leiden;
  for (;;) {
    mergeSmall(search, graph, communities);
    if (!force(search, graph, communities.groupOf, SmallCommunities::Dissolve)) return;
    communities = keepConnected ? connectedParts(graph, communities.groupOf)
                                : renumber(std::move(communities.groupOf));
  }
}

/// A neighbour that has given nodes away may then have room for a community that could not grow.
void absorbOrGrow(Search& search, const Graph& graph, Grouping& communities) {
  absorbSmall(search, graph, communities);
  const std::size_t moves = growSmall(graph, search.settings.bounds, communities, search.monitor);
  search.stats.moves += moves;
  if (moves > 0) absorbSmall(search, graph, communities);
}

}  // namespace

Graph withoutNegativeEdges(const Graph& graph) {
  Graph positive = aggregate(graph, singletons(graph.nodeCount()));
  for (Count& count : positive.counts) count = std::max(count, 0);
  for (Weight& weight : positive.weights) weight = std::max(weight, 0.0);
  return positive;
}

void enforceMinSize(Search& search, const Graph& graph, Solution& solution, const Graph* positive) {
  if (countSmall(solution, search.settings.bounds) == 0) return;
  const Monitor::Stage stage(search.monitor, 1, 1);
  if (positive == nullptr && !graph.totals.hasNegativeWeights) {
    absorbOrGrow(search, graph, solution.communities);
  } else {
    absorbSmall(search, graph, solution.communities);
    const Graph made = positive == nullptr ? withoutNegativeEdges(graph) : Graph();
    absorbOrGrow(search, positive == nullptr ? made : *positive, solution.communities);
  }
  std::vector<Grouping> steps = std::move(solution.steps);
  solution = evaluate(search.objective, graph, std::move(solution.communities));
  solution.steps = std::move(steps);
}

}  // namespace communities
