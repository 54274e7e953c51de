// Iteration (Traag, Waltman and Van Eck 2019): run, keep the better result, and run again from it.
#include "optimiser/iteration.hpp"

#include <cmath>

#include "graph/components.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/moving/drawn_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/signed_polish.hpp"
#include "optimiser/multilevel.hpp"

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

/// What changes from one iteration to the next.
struct Turn {
  Workers lanes;  ///< The threads that decide moves without seeing each other's.
  SmallCommunities small = SmallCommunities::Allow;
  LeidenCuts cuts = {};
  bool startsMoved = false;  ///< The first moving phase has been made already, and gained.
};

/// `moves` is any but `RandomThenBest`.
Solution runWith(Search& search, const Graph& graph, Membership start, Moves moves,
                 const Turn& turn) {
  const auto moveNodes = [&](const Graph& level, Membership& communityOf) {
    if (turn.startsMoved && search.level == 0) return 0.0;
    if constexpr (kCoreHas<feature::DrawnMoves>) {
      if (moves != Moves::Best) {
        const NeighborSampler sampler(level, moves == Moves::WeightedNeighbor);
        return moveToDrawn(search, level, communityOf, {sampler}, turn.small, turn.lanes);
      }
    }
    return moveToBest(search, level, communityOf, turn.small, turn.lanes);
  };
  return search.settings.algorithm == Algorithm::Leiden
             ? runLeiden(search, graph, std::move(start), moveNodes, turn.cuts)
             : runLouvain(search, graph, std::move(start), moveNodes);
}

Solution runAlgorithm(Search& search, const Graph& graph, Membership start, const Turn& turn) {
  if (!kCoreHas<feature::DrawnMoves> || search.settings.moves != Moves::RandomThenBest) {
    return runWith(search, graph, std::move(start), search.settings.moves, turn);
  }
  const auto runHalf = [&](Moves moves, Membership from, double shareDone) {
    const Monitor::Stage stage(search.monitor, shareDone, shareDone + 0.5);
    return runWith(search, graph, std::move(from), moves, turn);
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

Run runOnce(Search& search, const Graph& graph, Grouping start, const Turn& turn) {
  const double movesBefore = search.stats.moves;
  Solution found = runAlgorithm(search, graph, std::move(start.groupOf), turn);
  if constexpr (kCoreHas<feature::Constraints>) enforceMinSize(search, graph, found);
  const bool changed = turn.startsMoved || search.stats.moves > movesBefore ||
                       found.communities.count != start.count;
  return {std::move(found), changed};
}

/// Whether a run can end below its start: moves that are decided side by side can clash, and
/// removing the small communities that it let form can cost more than it gained.
bool canLoseQuality(const Turn& turn, const SizeBounds& bounds) {
  return turn.lanes.areSeveral() || (bounds.hasMinimum() && turn.small == SmallCommunities::Allow);
}

/// A run that can lose quality may have lost a gain too, unless it changed nothing.
bool missesNoGain(const Run& run, const Turn& turn, const SizeBounds& bounds) {
  return turn.cuts.gainToGoOn == 0 && !(run.changed && canLoseQuality(turn, bounds));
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
Course fromGivenStart(Search& search, const Graph& graph, Grouping start, const Turn& turn) {
  if (!canLoseQuality(turn, search.settings.bounds) &&
      !rewardsSharedEnemies(search.objective, graph)) {
    return {std::move(start)};
  }
  const Monitor::Stage stage(search.monitor, 0, 0);
  if (search.settings.algorithm == Algorithm::Leiden) start = connectedParts(graph, start.groupOf);
  Solution solution = evaluate(search.objective, graph, start);
  if constexpr (kCoreHas<feature::Constraints>) enforceMinSize(search, graph, solution);
  return {.from = std::move(start), .best = std::move(solution)};
}

Outcome runIterations(Search& search, const Graph& graph, Course course, Turn turn) {
  const Settings& settings = search.settings;
  const Plan& plan = settings.plan;
  for (std::uint32_t done = 1;; ++done) {
    const Monitor::Stage stage(search.monitor, shareAfter(done - 1, plan), shareAfter(done, plan));
    search.monitor.setIteration(search.stats.iterations++);
    Run run = runOnce(search, graph, std::move(course.from), turn);
    const bool isConclusive = missesNoGain(run, turn, settings.bounds);
    const bool improved = keepBetter(course.best, std::move(run), settings);
    bool converged = isConclusive && !improved;
    if constexpr (kCoreHas<Layered>) {
      const bool gainsLittle = course.best->quality - course.quality < plan.leastGain;
      const bool mayEnd = converged || done == plan.iterations || gainsLittle;
      if (mayEnd && rewardsSharedEnemies(search.objective, graph)) {
        converged &= !polishSigned(search, graph, *course.best);
      }
    }

    const double gain = course.best->quality - std::exchange(course.quality, course.best->quality);
    const bool isStable = converged || (plan.leastGain > 0 && gain < plan.leastGain);
    const bool isOver = plan.iterations == kUntilStable ? isStable : done == plan.iterations;
    if (isOver || search.monitor.outOfTime()) return {std::move(*course.best), converged};

    course.from = Grouping(course.best->communities);
    turn.startsMoved = false;
    turn.small = SmallCommunities::Prevent;
    if (!improved) turn.lanes = {};
    turn.cuts.gainToGoOn = search.shortcutsOn(graph).gainToGoOn * graph.totals.weight;
  }
}

/// A run with unrefined levels is only a start, as its result may be disconnected. What single
/// nodes then gain by moving tells how good a start it is, and so how to go on.
Outcome fromRoughRun(Search& search, const Graph& graph, Turn turn) {
  const Shortcuts& shortcuts = search.shortcutsOn(graph);
  std::optional<Monitor::Stage> stage(std::in_place, search.monitor, 0, kRoughRunShare);
  const Turn roughTurn{.lanes = turn.lanes, .cuts = {.unrefinedLevels = shortcuts.roughLevels}};
  Solution rough = runAlgorithm(search, graph, singletons(graph.nodeCount()).groupOf, roughTurn);
  Membership start = std::move(rough.communities.groupOf);
  stage.emplace(search.monitor, kRoughRunShare, kRoughRunShare);
  search.monitor.setLevel(search.level = 0);
  const double gain = moveToBest(search, graph, start, turn.small, turn.lanes);
  if (gain < shortcuts.gainToRefine * graph.totals.weight && !search.settings.bounds.hasMinimum()) {
    Solution found = evaluate(search.objective, graph, connectedParts(graph, start, search.workers),
                              search.workers);
    found.steps = std::move(rough.steps);
    ++search.stats.iterations;
    return {std::move(found)};
  }
  if (gain >= shortcuts.gainToMergeAgain * graph.totals.weight && rough.steps.size() > 1 &&
      !search.monitor.outOfTime()) {
    // Many nodes were in the wrong group when the upper levels merged the groups, and a wrong merge
    // is hard to undo. So those levels are made again, once the nodes have moved.
    start = expand(rough.steps[0].groupOf, rough.steps[1].groupOf);
    rough.quality = -kInfinity;
  } else {
    turn.startsMoved = gain > 0;
  }
  rough.steps = {};
  stage.emplace(search.monitor, kRoughRunShare, 1);
  return runIterations(search, graph, {renumber(std::move(start)), rough.quality}, turn);
}

}  // namespace

bool beats(const Solution& challenger, const Solution& holder, const SizeBounds& bounds) {
  return challenger.quality > holder.quality + kQualityNoise * std::abs(holder.quality) &&
         countSmall(challenger, bounds) <= countSmall(holder, bounds);
}

Outcome iterate(Search& search, const Graph& graph, std::optional<Grouping> start) {
  const Turn turn{search.workers};
  if (start) {
    return runIterations(search, graph, fromGivenStart(search, graph, std::move(*start), turn),
                         turn);
  }
  if (search.shortcutsOn(graph).roughLevels == 0) {
    return runIterations(search, graph, {singletons(graph.nodeCount())}, turn);
  }
  return fromRoughRun(search, graph, turn);
}

}  // namespace communities
