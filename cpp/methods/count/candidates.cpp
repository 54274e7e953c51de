// No one way to few groups wins on all graphs: merging does on large sparse ones, a bath on small
// dense ones, and bisection where the groups lie side by side. So all are tried, first on the graph
// of the natural communities, then on ever finer parts of them while that is cheap. The best few of
// each level go on to the next.
#include "methods/count/candidates.hpp"

#include <algorithm>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "methods/count/counted_runs.hpp"
#include "methods/count/merging.hpp"
#include "methods/spectral/bisection.hpp"
#include "optimiser/bath/bath.hpp"
#include "optimiser/refinement/refinement.hpp"

namespace communities {
namespace {

/// A level gets a bath for each time that its cost fits into this share of the graph's, or into
/// what any call can afford.
constexpr double kShareForBaths = 0.15;
constexpr double kCostForBaths = 60'000;
constexpr double kMostBaths = 6;
constexpr std::uint32_t kBathSweeps = 16;

/// On a level with baths, each start is improved by so many runs.
constexpr std::uint32_t kRunsOfTry = 2;

/// With more groups than these to choose, merging is as good as anything.
constexpr CommunityId kFewGroups = 64;

constexpr std::size_t kFinalists = 3;

/// Parts that leave more than this share of the nodes make no level of their own.
constexpr double kLargestLevel = 0.8;

/// For progress reports: the coarser levels take this share of the time.
constexpr double kCoarserShare = 0.6;

/// The best few, the best first, of which no two score the same.
class Ranking {
 public:
  void add(Outcome tried) {
    auto place = outcomes_.begin();
    while (place != outcomes_.end() && beats(place->best, tried.best, {})) ++place;
    if (place != outcomes_.end() && !beats(tried.best, place->best, {})) return;
    outcomes_.insert(place, std::move(tried));
    if (outcomes_.size() > kFinalists) outcomes_.pop_back();
  }

  std::vector<Outcome> release() { return std::move(outcomes_); }

 private:
  std::vector<Outcome> outcomes_;
};

class Contest {
 public:
  Contest(Search& search, const Graph& graph, const CountTask& task)
      : search_(search),
        graph_(graph),
        task_(task),
        count_(task.count),
        allowedCost_(std::max(kCostForBaths, kShareForBaths * costOfRun(graph))) {}

  /// The communities of `natural` are connected.
  std::vector<Outcome> finalistsOn(const Graph& level, const Grouping& natural) {
    const auto baths =
        static_cast<std::uint32_t>(std::min(kMostBaths, allowedCost_ / costOfRun(level)));
    const bool isGraph = &level == &graph_;
    // A costly level leaves its runs to the graph itself, which first makes one for each start.
    const std::uint32_t runs = baths > 0 ? kRunsOfTry : isGraph ? 1 : 0;
    const double coarserShare = runs > 0 ? kCoarserShare : 1;
    const double shareOfStarts = (1 + 2 * coarserShare) / 3;
    std::vector<Membership> starts;
    {
      const Monitor::Stage stage(search_.monitor, 0, coarserShare);
      starts = startsFromAbove(level, natural);
    }
    if (isGraph) starts.insert(starts.end(), task_.starts.begin(), task_.starts.end());
    {
      const Monitor::Stage stage(search_.monitor, coarserShare, shareOfStarts);
      addFreshStarts(level, baths, isGraph ? task_.longBathSweeps : 0, starts);
    }

    const Monitor::Stage stage(search_.monitor, shareOfStarts, 1);
    Ranking ranking;
    for (std::size_t done = 0; done < starts.size(); ++done) {
      if (done > 0 && search_.monitor.outOfTime()) break;
      const Monitor::Stage own(search_.monitor, 1.0 * done / starts.size(),
                               (done + 1.0) / starts.size());
      ranking.add(improveAtCount(search_, level,
                                 fitToCount(search_.objective, level, starts[done], count_), runs));
    }
    return ranking.release();
  }

 private:
  /// The finalists of the next coarser level, or else the natural communities.
  std::vector<Membership> startsFromAbove(const Graph& level, const Grouping& natural) {
    if (natural.count == level.nodeCount() || search_.monitor.outOfTime()) return {natural.groupOf};
    Grouping parts = refine(search_, level, natural);
    if (parts.count > kLargestLevel * level.nodeCount()) parts = natural;
    if (parts.count < count_) return {natural.groupOf};
    const Graph coarse = aggregate(level, parts, search_.workers);
    std::vector<Membership> starts;
    if (level.totals.hasNegativeWeights) {
      // Negative edges can hide the positive ones that join two parts, and with them good merges.
      starts.push_back(natural.groupOf);
      if (connectedParts(coarse).count > count_) return starts;
    }
    for (const Outcome& finalist :
         finalistsOn(coarse, {contract(parts, natural.groupOf), natural.count})) {
      starts.push_back(expand(parts.groupOf, finalist.best.communities.groupOf));
    }
    return starts;
  }

  void addFreshStarts(const Graph& level, std::uint32_t baths, std::uint32_t longBathSweeps,
                      std::vector<Membership>& starts) {
    if (baths + longBathSweeps == 0 || search_.monitor.outOfTime()) return;
    const Grouping components = connectedParts(level);
    // All components but one may be whole communities, and in a bath those share labels.
    const CommunityId labelCount = count_ - components.count + 1;
    if (labelCount < 2 || labelCount > kFewGroups || count_ == level.nodeCount()) return;
    if (baths > 0) {
      const Monitor::Stage stage(search_.monitor, 0, 0);
      starts.push_back(bisectGroups(level, components, count_, 0, search_.monitor).groupOf);
    }
    if (!bath_) bath_.emplace(search_);
    const double allSweeps = baths * kBathSweeps + longBathSweeps;
    for (std::uint32_t done = 0; done < allSweeps;) {
      const std::uint32_t sweeps = done < baths * kBathSweeps ? kBathSweeps : longBathSweeps;
      const Monitor::Stage stage(search_.monitor, done / allSweeps, (done + sweeps) / allSweeps);
      starts.push_back(bath_->cool(level, labelCount, sweeps));
      done += sweeps;
    }
  }

  Search& search_;
  const Graph& graph_;
  const CountTask& task_;
  CommunityId count_;
  double allowedCost_;
  std::optional<Bath> bath_;
};

}  // namespace

Outcome bestAtCount(Search& search, const Graph& graph, const CountTask& task) {
  constexpr double kContestShare = 0.8;
  Outcome winner = [&] {
    const Monitor::Stage stage(search.monitor, 0, kContestShare);
    Contest contest(search, graph, task);
    return std::move(
        contest.finalistsOn(graph, connectedParts(graph, task.natural.groupOf)).front());
  }();
  if (winner.converged) return winner;
  const Monitor::Stage stage(search.monitor, kContestShare, 1);
  return improveAtCount(search, graph, std::move(winner.best));
}

}  // namespace communities
