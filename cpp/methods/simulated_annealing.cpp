#include "methods/simulated_annealing.hpp"

#include "optimiser/bath/bath_search.hpp"
#include "optimiser/bath/temperature.hpp"

namespace communities {
namespace {

/// Hidden groups take longer to form than any others.
constexpr std::uint32_t kSweepsOnSmallGraph = 150;
constexpr std::uint32_t kSweepsOnLargeGraph = 300;

}  // namespace

Result simulatedAnnealing(EdgeList edges, const Options& options,
                          std::optional<std::uint32_t> sweeps, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  const ScoredGraph scored = buildScoredGraph(std::move(edges), options.objective);
  const Graph& graph = scored.graph;
  Search search{scored.objective, settingsFor(options, graph), Random(options.seed), monitor};
  std::optional<CommunityId> mostLabels;
  if (options.count) mostLabels = std::min<double>(*options.count, graph.nodeCount());
  const std::uint32_t usualSweeps =
      graph.nodeCount() < kNodesToHideGroups ? kSweepsOnSmallGraph : kSweepsOnLargeGraph;

  Bath bath(search, Bath::TimeLimit::FitsIn);
  const Solution best =
      graph.nodeCount() == 0
          ? evaluate(scored.objective, graph, {})
          : searchInBath(search, bath, graph, sweeps.value_or(usualSweeps), mostLabels);

  Result result = resultOf(best.communities.groupOf);
  result.quality = best.quality;
  result.modularity = plainModularity(graph.totals, best.weights);
  result.resolution = options.objective.resolution.value_or(1);
  result.stats = search.stats;
  result.converged = !monitor.cutShort() && !bath.hasLeftOutSweeps();
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
