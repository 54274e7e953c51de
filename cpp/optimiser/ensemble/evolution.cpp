// A knock-out tournament without an end. Fresh runs enter at rank 0, and two entries of one rank
// make one of the next. What their parents agreed on is contracted, and the small graph that is
// left is searched hard. Later entries owe nothing to earlier ones, so no choice is ever final.
#include "optimiser/ensemble/evolution.hpp"

#include <algorithm>
#include <bit>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "optimiser/ensemble/variation.hpp"
#include "optimiser/presets.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// The search on the cores makes a round for each time that they fit into the whole graph.
constexpr double kMostCoreRounds = 30;

/// A finite search must give one result on any number of threads from 2.
constexpr std::uint32_t kRepeatableWidth = 8;

struct Entry {
  Solution solution;
  Grouping agreed;  ///< The nodes that both its parents kept together.
};

Grouping searchCores(Search& search, const Graph& coarse, Grouping start, double rounds) {
  Solution best = iterate(search, coarse, std::move(start)).best;
  for (; rounds >= 1 && !search.monitor.outOfTime(); --rounds) {
    const Solution rival = reclusterRegions(search, coarse, best.communities);
    best = adoptBetterParts(search, coarse, std::move(best), rival);
    best = adoptBetterParts(search, coarse, std::move(best),
                            anneal(search, coarse, rival.communities));
  }
  return std::move(best.communities);
}

Entry breed(Search& search, const Graph& graph, const Entry& first, const Entry& second) {
  Grouping agreed = intersect(first.solution.communities, second.solution.communities);
  const Grouping cores =
      connectedParts(graph, intersect(agreed, intersect(first.agreed, second.agreed)).groupOf);
  const Graph coarse = aggregate(graph, cores);
  const Grouping mixed =
      adoptBetterParts(search, graph, first.solution, second.solution).communities;
  const Grouping found =
      searchCores(search, coarse, {contract(cores, mixed.groupOf), mixed.count},
                  std::clamp(costOfRun(graph) / costOfRun(coarse), 1.0, kMostCoreRounds));
  return {iterate(search, graph, Grouping{expand(cores.groupOf, found.groupOf), found.count}).best,
          std::move(agreed)};
}

class Tournament {
 public:
  Tournament(Search& search, const Graph& graph, Solution first, std::uint32_t width)
      : search_(search), graph_(graph), width_(width), best_(std::move(first)), ranks_(1) {
    ranks_[0].push_back({best_, best_.communities});
  }

  /// Enters fresh runs, and plays every match that is then due.
  void advance() {
    enter(0, width_, [&](Search& own, std::uint32_t) {
      Solution run = iterate(own, graph_).best;
      return Entry{run, run.communities};
    });
    for (std::size_t rank = 0; rank < ranks_.size(); ++rank) {
      // The low ranks are nearly all the work, and wait until each thread has a match.
      const bool isLow = std::cmp_less_equal(rank, std::bit_width(width_));
      if (ranks_[rank].size() >= (isLow ? 2 * width_ : 2)) play(rank);
    }
  }

  /// Plays on until one entry is left.
  void finish() {
    for (std::size_t rank = 0; rank + 1 < ranks_.size() || ranks_[rank].size() > 1; ++rank) {
      play(rank);
      for (Entry& odd : ranks_[rank]) ranks_[rank + 1].push_back(std::move(odd));
    }
  }

  Solution release() { return std::move(best_); }

 private:
  void play(std::size_t rank) {
    if (rank + 1 == ranks_.size()) ranks_.emplace_back();
    std::vector<Entry>& players = ranks_[rank];
    const std::size_t odd = players.size() % 2;
    enter(rank + 1, players.size() / 2, [&](Search& own, std::size_t match) {
      return breed(own, graph_, players[odd + 2 * match], players[odd + 2 * match + 1]);
    });
    players.resize(odd);
  }

  /// What the time limit cut short is dropped, so that more time only ever adds to the same course.
  void enter(std::size_t rank, std::uint32_t count,
             FunctionRef<Entry(Search&, std::uint32_t)> make) {
    const std::uint64_t seed = search_.random.next();
    std::vector<Entry> made(count);
    std::vector<Stats> stats(count);
    const auto task = [&](std::uint32_t index, Monitor& monitor) {
      if (monitor.outOfTime()) return;
      Search own{search_.objective, search_.settings, Random(seed, index), monitor};
      own.settings.plan = evolutionPlan(search_.settings.plan);
      made[index] = make(own, index);
      stats[index] = own.stats;
    };
    runTasks(search_.workers, search_.monitor, count, 1, task, [&](std::uint32_t index) {
      search_.stats += stats[index];
      if (search_.monitor.outOfTime()) return;
      if (beats(made[index].solution, best_, search_.settings.bounds)) best_ = made[index].solution;
      ranks_[rank].push_back(std::move(made[index]));
    });
  }

  Search& search_;
  const Graph& graph_;
  std::uint32_t width_;  ///< So many tasks are done side by side.
  Solution best_;
  std::vector<std::vector<Entry>> ranks_;
};

}  // namespace

Solution evolve(Search& search, const Graph& graph, Solution first, std::uint32_t runCount) {
  Monitor& monitor = search.monitor;
  // Louvain's runs from a start have no finer levels to show.
  std::vector<Grouping> steps = first.steps;
  const bool isRepeatable = runCount != kEndless && search.workers.areSeveral();
  const std::uint32_t width = isRepeatable ? kRepeatableWidth : search.workers.count();
  Tournament tournament(search, graph, std::move(first), width);
  for (double done = 0; (runCount == kEndless || done < runCount) && !monitor.outOfTime();) {
    const double share =
        std::max(monitor.shareOfTime(), runCount == kEndless ? 0 : done / runCount);
    const Monitor::Stage stage(monitor, share, share);
    tournament.advance();
    done += width;
  }
  const Monitor::Stage stage(monitor, 1, 1);
  tournament.finish();
  Solution best = tournament.release();
  if (search.settings.algorithm == Algorithm::Louvain) best.steps = std::move(steps);
  return best;
}

}  // namespace communities
