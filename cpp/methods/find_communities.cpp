#include "methods/find_communities.hpp"

#include "graph/aggregation.hpp"
#include "methods/clustering.hpp"
#include "methods/count/strays.hpp"
#include "methods/keep_labels.hpp"

namespace communities {
namespace {

/// Building takes about this share of a default run's time.
constexpr double kBuildShare = 0.08;

/// The steps' partitions of the nodes, cut by the result so that they nest in it, then the result.
[[gnu::noinline]] std::vector<Level> listLevels(const Graph& graph, const AnyObjective& objective,
                                                const Solution& solution, const Result& result,
                                                const Renumbering& renumbering) {
  std::vector<Level> levels(solution.steps.size() + 1);
  std::size_t count = 0;
  Grouping merged = singletons(graph.nodeCount());
  CommunityId finerCount = merged.count;
  for (const Grouping& step : solution.steps) {
    merged = {expand(merged.groupOf, step.groupOf), step.count};
    Grouping level = intersect(merged, solution.communities);
    if (level.count == finerCount || level.count == result.count) continue;
    finerCount = level.count;
    const double quality = qualityOf(objective, graph, level.groupOf, level.count);
    levels[count++] = {numberBySize(renumbering.undo(std::move(level.groupOf))).groupOf,
                       level.count, quality};
  }
  levels[count++] = {result.membership, result.count, result.quality};
  while (levels.size() > count) levels.pop_back();
  return levels;
}

double modularityOf(const ScoredGraph& scored, const Solution& solution) {
  if (!scored.given) return plainModularity(scored.graph.totals, solution.weights);
  const Grouping& found = solution.communities;
  return plainModularity(scored.given->totals,
                         communityWeights(*scored.given, found.groupOf, found.count));
}

void labelStraysLast(Result& result, const Strays& strays, const Options& options) {
  result.membership = strays.putLast({std::move(result.membership), result.count}).groupOf;
  result.sizes = groupSizes(result.membership, result.count);
  if (options.keepLabels) keepLabels(result, strays.keepable(options.initial), {});
}

}  // namespace

[[gnu::noinline]] Result findCommunities(EdgeList edges, const Options& options, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Team team(options.threads);
  const Workers workers(team);
  const Renumbering renumbering(edges, options, workers);
  const ScoredGraph scored = buildGraphFor(std::move(edges), options, workers);
  const Found found = [&] {
    const Monitor::Stage stage(monitor, kBuildShare, 1);
    return Clustering(scored, options).run(options.seed, monitor, workers);
  }();
  const Solution& best = found.outcome.best;

  Result result = resultOf(renumbering.undo(best.communities.groupOf));
  result.quality = best.quality;
  result.modularity = modularityOf(scored, best);
  if (hasResolution(options.objective.kind)) result.resolution = found.resolution;
  result.stats = found.stats;
  result.converged = found.outcome.converged && !monitor.cutShort();
  result.undersized = countSmall(best, options.bounds);
  if (kCoreHas<feature::ManyRuns> && options.setsStraysAside) {
    labelStraysLast(result, Strays(scored.graph, options), options);
  } else if (options.keepLabels) {
    keepLabels(result, options.initial, options.fixed);
  }
  if (options.levels) {
    const AnyObjective objective =
        result.resolution
            ? makeObjective(options.objective.kind, scored.graph.totals, found.resolution)
            : scored.objective;
    result.levels = listLevels(scored.graph, objective, best, result, renumbering);
  }
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
