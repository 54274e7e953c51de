// Iteration (Traag, Waltman and Van Eck 2019): run, keep the better result, and run again from it.
#include "optimiser/iteration.hpp"

#include <cmath>

#include "graph/components.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/multilevel.hpp"
#include "optimiser/visit_order.hpp"

namespace communities {
namespace {

/// Two sums over the same partition can differ by this share, through their order alone.
constexpr double kQualityNoise = 1e-14;

/// About this share of the time; only progress reports depend on it.
constexpr double kRoughRunShare = 0.45;

/// The share of the progress that is made once so many iterations are done.
double shareAfter(std::uint32_t done, const Plan& plan) {
  if (plan.iterations != kUntilStable) return static_cast<double>(done) / plan.iterations;
  return done / (done + (plan.leastGain > 0 ? 0.5 : 4));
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

/// A run that can lose quality may have lost a gain too, unless it changed nothing.
bool missesNoGain(const Run& run, const MoveRules& rules, const SizeBounds& bounds) {
  return rules.gainToGoOn == 0 && !(run.changed && canLoseQuality(rules, bounds));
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
  std::vector<Grouping> steps = std::move(best->steps);
  if (newSteps && !run.found.steps.empty()) {
    steps = std::move(run.found.steps);
  } else if (newSteps && !steps.empty()) {
    steps.pop_back();  // It made the communities that this run has only mended.
  }
  if (improved) best = std::move(run.found);
  best->steps = std::move(steps);
  return improved;
}

/// Where the iterations stand.
struct Course {
  Grouping from;
  double quality = -kInfinity;        ///< Of `from`, if it is known.
  std::optional<Solution> best = {};  ///< The result that the next run must beat.
};

/// A caller's start competes with the runs wherever they could end below it. Leiden's communities
/// must be connected, so it then splits those that are not.
Course fromGivenStart(Search& search, const Graph& graph, Grouping start, const MoveRules& rules) {
  if (!canLoseQuality(rules, search.settings.bounds)) return {std::move(start)};
  const Monitor::Stage stage(search.monitor, 0, 0);
  if (search.settings.algorithm == Algorithm::Leiden) start = connectedParts(graph, start.groupOf);
  Solution solution = evaluate(search.objective, graph, start);
  enforceMinSize(search, graph, solution);
  return {.from = std::move(start), .best = std::move(solution)};
}

/// A run with unrefined levels is only a start, as its result may be disconnected.
Course fromRoughRun(Search& search, const Graph& graph, MoveRules rules) {
  const Monitor::Stage stage(search.monitor, 0, kRoughRunShare);
  rules.unrefinedLevels = search.shortcutsOn(graph).roughLevels;
  Solution rough = runLeiden(search, graph, singletons(graph.nodeCount()).groupOf, rules);
  return {std::move(rough.communities), rough.quality};
}

Outcome runIterations(Search& search, const Graph& graph, Course course, MoveRules rules) {
  const Settings& settings = search.settings;
  const Plan& plan = settings.plan;
  for (std::uint32_t done = 1;; ++done) {
    const Monitor::Stage stage(search.monitor, shareAfter(done - 1, plan), shareAfter(done, plan));
    search.monitor.setIteration(search.stats.iterations++);
    Run run = runOnce(search, graph, std::move(course.from), rules);
    const bool isConclusive = missesNoGain(run, rules, settings.bounds);
    const bool improved = keepBetter(course.best, std::move(run), settings);
    const bool converged = isConclusive && !improved;

    const double gain = course.best->quality - std::exchange(course.quality, course.best->quality);
    const bool isStable = converged || (plan.leastGain > 0 && gain < plan.leastGain);
    const bool isOver = plan.iterations == kUntilStable ? isStable : done == plan.iterations;
    if (isOver || search.monitor.outOfTime()) return {std::move(*course.best), converged};

    course.from = course.best->communities;
    rules.small = SmallCommunities::Prevent;
    rules.sideBySide = rules.sideBySide && improved;
    rules.gainToGoOn = search.shortcutsOn(graph).gainToGoOn * graph.totals.weight;
  }
}

}  // namespace

bool beats(const Solution& challenger, const Solution& holder, const SizeBounds& bounds) {
  return challenger.quality > holder.quality + kQualityNoise * std::abs(holder.quality) &&
         countSmall(challenger, bounds) <= countSmall(holder, bounds);
}

Outcome iterate(Search& search, const Graph& graph, std::optional<Grouping> start) {
  const MoveRules rules{.moves = search.settings.moves, .sideBySide = search.workers.areSeveral()};
  if (start) {
    return runIterations(search, graph, fromGivenStart(search, graph, std::move(*start), rules),
                         rules);
  }
  if (search.shortcutsOn(graph).roughLevels == 0) {
    return runIterations(search, graph, {singletons(graph.nodeCount())}, rules);
  }
  Course rough = fromRoughRun(search, graph, rules);
  const Monitor::Stage stage(search.monitor, kRoughRunShare, 1);
  return runIterations(search, graph, std::move(rough), rules);
}

}  // namespace communities
