// Core groups (after Ovelgönne and Geyer-Schulz 2013): nodes that every run puts together become
// one node. Runs on that smaller graph are quick and spend their effort where the runs disagreed.
// This repeats while the graph shrinks, and the best result is then polished on the whole graph.
#include "optimiser/ensemble/ensemble.hpp"

#include <algorithm>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "optimiser/bath/bath_search.hpp"
#include "optimiser/ensemble/evolution.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// More runs than these agree on nearly the same cores, and are better spent on evolution.
constexpr std::uint32_t kMostCoreRuns = 16;

/// The first runs, on the whole graph, take about this share of the time.
constexpr double kFirstRoundShare = 0.6;
constexpr double kPolishShare = 0.05;

/// The search for weak groups takes about so many runs' time.
constexpr double kRunsOfBaths = 12;

/// A small or contracted graph gets more runs, up to this many times more, while their edges
/// together stay below half of the first round's or `kCheapEdges` a run. On a small graph, few runs
/// may all join two nodes that the optimum parts, and no later round can undo that.
constexpr double kMostExtraRuns = 6;
constexpr double kCheapEdges = 20'000;

/// A round that leaves nearly the same graph as the last one would only repeat it.
constexpr double kLeastShrinkage = 0.005;

/// What a round of runs leaves: the best of them, and the nodes that all kept together.
struct Consensus {
  std::optional<Solution> best;
  Grouping agreed;

  void add(Solution run, const SizeBounds& bounds) {
    agreed = best ? intersect(agreed, run.communities) : run.communities;
    if (!best || beats(run, *best, bounds)) best = std::move(run);
  }
};

/// Each run has its own random stream and one thread, so their order of execution does not matter.
void addRuns(Consensus& consensus, Search& search, const Graph& graph,
             const std::optional<Grouping>& start, std::uint32_t runCount) {
  const Random firstStream = search.random;
  const std::uint64_t seed = search.random.next();
  std::vector<std::optional<Solution>> solutions(runCount);
  std::vector<Stats> stats(runCount);
  const auto task = [&](std::uint32_t run, Monitor& monitor) {
    if ((run > 0 || consensus.best) && monitor.outOfTime()) return;
    Search own{search.objective, search.settings, run == 0 ? firstStream : Random(seed, run),
               monitor};
    solutions[run] = iterate(own, graph, start).best;
    stats[run] = own.stats;
  };
  runTasks(search.workers, search.monitor, runCount, 1, task, [&](std::uint32_t run) {
    if (solutions[run]) consensus.add(std::move(*solutions[run]), search.settings.bounds);
    search.stats += stats[run];
  });
}

std::uint32_t runsOn(const Graph& coarse, const Graph& graph, std::uint32_t runCount) {
  const double affordable = std::max(kCheapEdges, graph.neighbors.size() / 2.0);
  const double factor =
      std::clamp(affordable / (coarse.neighbors.size() + coarse.nodeCount()), 1.0, kMostExtraRuns);
  return static_cast<std::uint32_t>(runCount * factor);
}

/// Contracts and reruns until the runs agree on little that is new, and returns the best partition.
Grouping recombine(Search& search, const Graph& graph, Consensus consensus,
                   std::uint32_t runCount) {
  const Monitor::Stage stage(search.monitor, kFirstRoundShare, 1 - kPolishShare);
  Membership coreOf = singletons(graph.nodeCount()).groupOf;
  Graph coarse;
  const Graph* level = &graph;
  for (std::uint32_t round = 0; !search.monitor.outOfTime(); ++round) {
    const Grouping cores = connectedParts(*level, consensus.agreed.groupOf);
    if (cores.count >= (1 - kLeastShrinkage) * level->nodeCount()) break;
    const Grouping& best = consensus.best->communities;
    Grouping bestOfCores{contract(cores, best.groupOf), best.count};
    coreOf = expand(coreOf, cores.groupOf);
    coarse = aggregate(*level, cores, search.workers);
    level = &coarse;

    const Monitor::Stage roundStage(search.monitor, round / (round + 1.0),
                                    (round + 1.0) / (round + 2));
    consensus = {};
    {
      const Monitor::Stage instant(search.monitor, 0, 0);
      addRuns(consensus, search, coarse, std::move(bestOfCores), 1);
    }
    addRuns(consensus, search, coarse, std::nullopt, runsOn(coarse, graph, runCount));
  }
  const Grouping& best = consensus.best->communities;
  return {expand(coreOf, best.groupOf), best.count};
}

Outcome runCoreGroups(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                      std::uint32_t runCount) {
  Consensus consensus;
  {
    const Monitor::Stage stage(search.monitor, 0, kFirstRoundShare);
    addRuns(consensus, search, graph, start, runsOn(graph, graph, runCount));
  }
  Solution bestRun = *consensus.best;
  if (search.monitor.outOfTime()) return {std::move(bestRun), false};
  Grouping recombined = recombine(search, graph, std::move(consensus), runCount);

  const Monitor::Stage stage(search.monitor, 1 - kPolishShare, 1);
  Outcome outcome = iterate(search, graph, std::move(recombined));
  // Meeting a minimum size can cost more on the whole graph than it seemed to on the cores.
  if (search.settings.bounds.min > 0 && outcome.best.quality < bestRun.quality) {
    outcome = iterate(search, graph, bestRun.communities);
  }
  if (search.settings.algorithm == Algorithm::Louvain) {
    outcome.best.steps = std::move(bestRun.steps);
  }
  return outcome;
}

}  // namespace

Outcome runEnsemble(Search& search, const Graph& graph, std::optional<Grouping> start,
                    std::uint32_t runCount) {
  if (runCount <= 1) return iterate(search, graph, std::move(start));
  if (runCount <= kMostCoreRuns) return runCoreGroups(search, graph, start, runCount);
  const bool isEndless = runCount == kEndless;
  const double firstShare = isEndless ? 0 : 1.0 * kMostCoreRuns / runCount;
  Outcome outcome = [&] {
    const Monitor::Stage stage(search.monitor, 0, firstShare / 2);
    return isEndless ? iterate(search, graph, std::move(start))
                     : runCoreGroups(search, graph, start, kMostCoreRuns);
  }();
  const double firstQuality = outcome.best.quality;
  {
    // No recombination of runs finds groups that every run has missed.
    const double timeOfBaths = std::min(kRunsOfBaths * search.monitor.shareOfTime(), 1.0);
    const Monitor::Stage stage(search.monitor, firstShare / 2,
                               isEndless ? timeOfBaths : firstShare);
    seekWeakGroups(search, graph, outcome.best);
  }
  const Monitor::Stage stage(search.monitor, firstShare, 1);
  outcome.best = evolve(search, graph, std::move(outcome.best),
                        isEndless ? kEndless : runCount - kMostCoreRuns);
  if (outcome.best.quality == firstQuality) return outcome;
  if (!search.settings.plan.runsOut() || search.monitor.outOfTime()) {
    return {std::move(outcome.best), false};
  }
  // The tournament's runs are short, whatever the caller asked for.
  const Monitor::Stage lastStage(search.monitor, 1, 1);
  Outcome settled = iterate(search, graph, std::move(outcome.best.communities));
  if (search.settings.algorithm == Algorithm::Louvain) {
    settled.best.steps = std::move(outcome.best.steps);
  }
  return settled;
}

}  // namespace communities
