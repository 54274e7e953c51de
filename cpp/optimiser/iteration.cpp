#include "optimiser/iteration.hpp"

#include <cmath>

#include "graph/components.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/multilevel.hpp"

namespace communities {
namespace {

/// Two sums over the same partition can differ by this share, through their order alone.
constexpr double kQualityNoise = 1e-14;

/// The share of the progress that is made before an iteration, which counts from 0.
double shareBefore(std::uint32_t iteration, std::uint32_t iterations) {
  return iterations == kUntilStable ? iteration / (iteration + 4.0)
                                    : static_cast<double>(iteration) / iterations;
}

Solution runOnce(Search& search, const Graph& graph, Membership start, MoveRules rules) {
  const auto run = search.settings.algorithm == Algorithm::Leiden ? runLeiden : runLouvain;
  if (rules.moves != Moves::RandomThenBest) return run(search, graph, std::move(start), rules);

  const auto runHalf = [&](Moves moves, Membership from, double shareDone) {
    const Monitor::Stage stage(search.monitor, shareDone, shareDone + 0.5);
    return run(search, graph, std::move(from), {moves, rules.small});
  };
  Solution rough = runHalf(Moves::RandomNeighbor, std::move(start), 0);
  Solution polished = runHalf(Moves::Best, std::move(rough.communities.groupOf), 0.5);
  if (search.settings.algorithm == Algorithm::Louvain) polished.steps = std::move(rough.steps);
  return polished;
}

/// Leiden's communities must be connected, so it splits those of a start that are not.
Grouping asResult(const Settings& settings, const Graph& graph, Grouping start) {
  if (settings.algorithm == Algorithm::Louvain) return start;
  return connectedParts(graph, start.groupOf);
}

/// Keeps the better of two results in `best`, and returns whether that is the new one.
bool keepBetter(Solution& best, Solution found, const Settings& settings) {
  const bool improved = beats(found, best, settings.bounds);
  // Louvain's later runs start from whole communities, and so have no finer levels to show.
  const bool newSteps = best.steps.empty() || (improved && settings.algorithm == Algorithm::Leiden);
  std::vector<Grouping> steps = std::move(newSteps ? found.steps : best.steps);
  if (improved) best = std::move(found);
  best.steps = std::move(steps);
  return improved;
}

}  // namespace

bool beats(const Solution& challenger, const Solution& holder, const SizeBounds& bounds) {
  return challenger.quality > holder.quality + kQualityNoise * std::abs(holder.quality) &&
         countSmall(challenger, bounds) <= countSmall(holder, bounds);
}

Outcome iterate(Search& search, const Graph& graph, std::optional<Grouping> start) {
  const Settings& settings = search.settings;
  const bool isWarm = start.has_value();
  Outcome outcome;
  // Meeting a minimum size can cost more than a run has gained.
  const bool startCompetes = isWarm && settings.bounds.min > 0;
  if (startCompetes) {
    const Monitor::Stage stage(search.monitor, 0, 0);
    start = asResult(settings, graph, std::move(*start));
    outcome.best = evaluate(search.objective, graph, *start);
    enforceMinSize(search, graph, outcome.best);
  }
  if (!isWarm) start = singletons(graph.nodeCount());
  // Otherwise only moves that are decided side by side can lose quality.
  const bool keepsStart = isWarm && !startCompetes && search.movesInParallel();
  Membership next = keepsStart ? start->groupOf : std::move(start->groupOf);

  for (std::uint32_t iteration = 0; iteration < settings.iterations; ++iteration) {
    const Monitor::Stage stage(search.monitor, shareBefore(iteration, settings.iterations),
                               shareBefore(iteration + 1, settings.iterations));
    search.monitor.setIteration(search.stats.iterations++);
    // The first run is free to pass through small communities; later ones polish a valid result.
    const bool isFirst = iteration == 0;
    const MoveRules rules{settings.moves,
                          isFirst ? SmallCommunities::Allow : SmallCommunities::Prevent};
    const double movesBefore = search.stats.moves;
    Solution found = runOnce(search, graph, std::move(next), rules);
    enforceMinSize(search, graph, found);
    const bool moved = search.stats.moves > movesBefore;

    Solution& best = outcome.best;
    if (isFirst && !startCompetes) {
      outcome.converged = found.communities.count == start->count && !(isWarm && moved);
      best = std::move(found);
      if (keepsStart && moved) {
        Solution asStarted = evaluate(search.objective, graph, asResult(settings, graph, *start));
        if (keepBetter(best, std::move(asStarted), settings)) search.movesInTurn = true;
      }
    } else {
      const bool improved = keepBetter(best, std::move(found), settings);
      outcome.converged = !improved && !isFirst;
    }
    if (outcome.converged && search.movesInParallel() && moved) {
      outcome.converged = false;
      search.movesInTurn = true;
    }
    const bool isStable = outcome.converged && settings.iterations == kUntilStable;
    if (isStable || iteration + 1 == settings.iterations || search.monitor.outOfTime()) break;
    next = best.communities.groupOf;
  }
  return outcome;
}

}  // namespace communities
