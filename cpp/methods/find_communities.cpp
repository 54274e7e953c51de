#include "methods/find_communities.hpp"

#include "graph/aggregation.hpp"
#include "methods/constrained_start.hpp"
#include "methods/keep_labels.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/ensemble.hpp"

namespace communities {
namespace {

/// Building takes about this share of a default run's time.
constexpr double kBuildShare = 0.08;

/// A node's edges to fixed nodes are summed, so a negative one can hide that it has a neighbour.
void absorbBesideFixedNodes(Search& search, const Graph& graph, const PinnedGraph& pinned,
                            Solution& solution) {
  if (!graph.totals.hasNegativeWeights || countSmall(solution, search.settings.bounds) == 0) return;
  Graph positive = aggregate(withoutNegativeEdges(graph), pinned.nodeOf);
  positive.nodes.pins = pinned.graph.nodes.pins;
  enforceMinSize(search, pinned.graph, solution, &positive);
}

Outcome searchFromStart(Search& search, const Graph& graph, const Options& options) {
  const Monitor::Stage stage(search.monitor, kBuildShare, 1);
  ConstrainedStart start = constrainedStart(graph, options);
  const Graph& searched = start.pinned ? start.pinned->graph : graph;
  Outcome outcome = runEnsemble(search, searched, std::move(start.communities), options.ensemble);
  if (start.pinned) {
    absorbBesideFixedNodes(search, graph, *start.pinned, outcome.best);
    const auto unpin = [&](Grouping& grouping) {
      grouping.groupOf = expand(start.pinned->nodeOf.groupOf, grouping.groupOf);
    };
    unpin(outcome.best.communities);
    if (!outcome.best.steps.empty()) unpin(outcome.best.steps.front());
  }
  return outcome;
}

/// The steps' partitions of the nodes, cut by the result so that they nest in it, then the result.
std::vector<Level> listLevels(const ScoredGraph& scored, const Solution& solution,
                              const Result& result) {
  std::vector<Level> levels;
  Grouping merged = singletons(scored.graph.nodeCount());
  CommunityId finerCount = merged.count;
  for (const Grouping& step : solution.steps) {
    merged = {expand(merged.groupOf, step.groupOf), step.count};
    Grouping level = numberBySize(intersect(merged, solution.communities).groupOf);
    if (level.count == finerCount || level.count == result.count) continue;
    finerCount = level.count;
    const double quality = qualityOf(scored.objective, scored.graph, level.groupOf, level.count);
    levels.push_back({std::move(level.groupOf), level.count, quality});
  }
  levels.push_back({result.membership, result.count, result.quality});
  return levels;
}

double modularityOf(const ScoredGraph& scored, const Solution& solution) {
  if (!scored.unsimplified) return plainModularity(scored.graph.totals, solution.weights);
  const Grouping& found = solution.communities;
  return plainModularity(scored.unsimplified->totals,
                         communityWeights(*scored.unsimplified, found.groupOf, found.count));
}

}  // namespace

Result findCommunities(EdgeList edges, const Options& options, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Team team(options.threads);
  const Workers workers(team);
  const ScoredGraph scored = buildScoredGraph(std::move(edges), options.objective, workers);
  Search search{scored.objective, settingsFor(options, scored.graph), Random(options.seed), monitor,
                workers};
  const Outcome outcome = searchFromStart(search, scored.graph, options);

  Result result = resultOf(outcome.best.communities.groupOf);
  result.quality = outcome.best.quality;
  result.modularity = modularityOf(scored, outcome.best);
  result.stats = search.stats;
  result.converged = outcome.converged && !monitor.cutShort();
  result.undersized = countSmall(outcome.best, options.bounds);
  if (options.keepLabels) keepLabels(result, options.initial, options.fixed);
  if (options.levels) result.levels = listLevels(scored, outcome.best, result);
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
