// Iteration (Traag, Waltman and Van Eck 2019): run, keep the better result, and run again from it.
#include "optimiser/iteration.hpp"

#include <cmath>

#include "graph/components.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/multilevel.hpp"

namespace communities {
namespace {

/// Two sums over the same partition can differ by this share, through their order alone.
constexpr double kQualityNoise = 1e-14;

/// The share of the progress that is made once so many iterations are done.
double shareAfter(std::uint32_t done, std::uint32_t iterations) {
  return iterations == kUntilStable ? done / (done + 4.0) : static_cast<double>(done) / iterations;
}

Solution runAlgorithm(Search& search, const Graph& graph, Membership start, MoveRules rules) {
  const auto run = search.settings.algorithm == Algorithm::Leiden ? runLeiden : runLouvain;
  if (rules.moves != Moves::RandomThenBest) return run(search, graph, std::move(start), rules);

  const auto runHalf = [&](Moves moves, Membership from, double shareDone) {
    const Monitor::Stage stage(search.monitor, shareDone, shareDone + 0.5);
    rules.moves = moves;
    return run(search, graph, std::move(from), rules);
  };
  Solution rough = runHalf(Moves::RandomNeighbor, std::move(start), 0);
  Solution polished = runHalf(Moves::Best, std::move(rough.communities.groupOf), 0.5);
  if (search.settings.algorithm == Algorithm::Louvain) polished.steps = std::move(rough.steps);
  return polished;
}

struct Run {
  Solution found;
  bool changed;  ///< Whether it moved a node or split a community.
};

Run runOnce(Search& search, const Graph& graph, Grouping start, MoveRules rules) {
  const double movesBefore = search.stats.moves;
  Solution found = runAlgorithm(search, graph, std::move(start.groupOf), rules);
  enforceMinSize(search, graph, found);
  const bool changed = search.stats.moves > movesBefore || found.communities.count != start.count;
  return {std::move(found), changed};
}

/// Whether a run can end below its start: moves that are decided side by side can clash, and
/// removing the small communities that it let form can cost more than it gained.
bool canLoseQuality(const MoveRules& rules, const SizeBounds& bounds) {
  return rules.sideBySide || (bounds.min > 0 && rules.small == SmallCommunities::Allow);
}

/// The start as a result. Leiden's communities must be connected, so it splits those that are not.
Solution enterStart(Search& search, const Graph& graph, Grouping& start) {
  const Monitor::Stage stage(search.monitor, 0, 0);
  if (search.settings.algorithm == Algorithm::Leiden) start = connectedParts(graph, start.groupOf);
  Solution solution = evaluate(search.objective, graph, start);
  enforceMinSize(search, graph, solution);
  return solution;
}

/// Keeps the better of the run's result and `best`, and returns whether the run brought a gain.
bool keepBetter(std::optional<Solution>& best, Run run, const Settings& settings) {
  if (!best) {
    best = std::move(run.found);
    return run.changed;
  }
  const bool improved = beats(run.found, *best, settings.bounds);
  // Louvain's later runs start from whole communities, and so have no finer levels to show.
  const bool newSteps =
      best->steps.empty() || (improved && settings.algorithm == Algorithm::Leiden);
  std::vector<Grouping> steps = std::move(newSteps ? run.found.steps : best->steps);
  if (improved) best = std::move(run.found);
  best->steps = std::move(steps);
  return improved;
}

}  // namespace

bool beats(const Solution& challenger, const Solution& holder, const SizeBounds& bounds) {
  return challenger.quality > holder.quality + kQualityNoise * std::abs(holder.quality) &&
         countSmall(challenger, bounds) <= countSmall(holder, bounds);
}

Outcome iterate(Search& search, const Graph& graph, std::optional<Grouping> start) {
  const Settings& settings = search.settings;
  MoveRules rules{.moves = settings.moves, .sideBySide = search.workers.areSeveral()};
  std::optional<Solution> best;
  if (start && canLoseQuality(rules, settings.bounds)) best = enterStart(search, graph, *start);

  Grouping from = start ? std::move(*start) : singletons(graph.nodeCount());
  for (std::uint32_t done = 1;; ++done) {
    const Monitor::Stage stage(search.monitor, shareAfter(done - 1, settings.iterations),
                               shareAfter(done, settings.iterations));
    search.monitor.setIteration(search.stats.iterations++);
    Run run = runOnce(search, graph, std::move(from), rules);
    // A run that can lose quality may have lost a gain too, unless it changed nothing.
    const bool isConclusive = !run.changed || !canLoseQuality(rules, settings.bounds);
    const bool improved = keepBetter(best, std::move(run), settings);
    const bool converged = isConclusive && !improved;

    const bool isOver =
        settings.iterations == kUntilStable ? converged : done == settings.iterations;
    if (isOver || search.monitor.outOfTime()) return {std::move(*best), converged};
    from = best->communities;
    rules.small = SmallCommunities::Prevent;
    rules.sideBySide = rules.sideBySide && improved;
  }
}

}  // namespace communities
