// A bath moves single nodes, so it cannot join two halves of a group, nor part two groups that
// share a label. A run of the search's algorithm does the first. For the second, every group is
// halved, and a milder bath decides which halves stay apart.
#include "optimiser/bath/bath_search.hpp"

#include <algorithm>
#include <cmath>

#include "graph/aggregation.hpp"
#include "optimiser/bath/halving.hpp"
#include "optimiser/bath/temperature.hpp"

namespace communities {
namespace {

/// Too few labels do no harm, since groups are parted later. Far too many keep the weakest groups
/// from forming, so those get a second try with few.
constexpr CommunityId kUsualLabels = 16;
constexpr CommunityId kFewLabels = 4;

/// The first cooling has this share of the sweeps, and the reheatings share the rest.
constexpr double kCoolingShare = 0.6;
constexpr std::uint32_t kReheatings = 2;

/// Of a reheating's time, for progress reports.
constexpr double kHalvingShare = 0.2;

/// A reheating starts with a label for each sizeable community, and so many times more for others.
constexpr double kSpareLabels = 1.3;

/// For a bath whose nodes are whole communities.
constexpr std::uint32_t kCommunitySweeps = 50;

/// A short search shows whether baths suit the graph: it then falls short of a run by less than
/// this share of the quality. It also leaves a result where time is too short for a long one.
constexpr std::uint32_t kTrialSweeps = 50;
constexpr double kShortfallOfTrial = 0.01;
constexpr std::uint32_t kThoroughSweeps = 300;

/// Every edge has the mean weight, with its own sign. The nodes keep their strengths.
Graph withEvenWeights(const Graph& graph) {
  Graph even = aggregate(graph, singletons(graph.nodeCount()));
  even.makeWeightsReal();
  for (Weight& weight : even.weights) weight = std::copysign(graph.totals.meanEdgeWeight, weight);
  return even;
}

/// The number of equal communities in which two ends of edges would meet as often as in these.
double sizeableCount(const NodeWeights& communities) {
  double sum = 0;
  for (const Weight strength : communities.strength) sum += strength;
  double meeting = 0;
  for (const Weight strength : communities.strength) meeting += (strength / sum) * (strength / sum);
  return meeting > 0 ? 1 / meeting : 1;
}

class BathSearch {
 public:
  BathSearch(Search& search, Bath& bath, const Graph& graph, std::optional<CommunityId> mostLabels)
      : search_(search), bath_(bath), graph_(graph), mostLabels_(mostLabels) {}

  void cool(std::uint32_t sweeps) {
    const CommunityId labelCount = std::min({kUsualLabels, mostLabels(), graph_.nodeCount()});
    const auto coolOn = [&](const Graph& weighed, CommunityId labels, double from, double to) {
      const Monitor::Stage stage(search_.monitor, from, to);
      settle(bath_.cool(weighed, labels, sweeps));
    };
    if (graph_.nodeCount() < kNodesToHideGroups) return coolOn(graph_, labelCount, 0, 1);
    coolOn(graph_, labelCount, 0, 0.6);
    if (search_.monitor.outOfTime() || !isNearChance(graph_, *best_)) return;
    // Heavy edges that owe nothing to the groups freeze before the groups can form.
    if (graph_.totals.hasUnevenWeights) coolOn(withEvenWeights(graph_), labelCount, 0.6, 0.8);
    if (labelCount > kFewLabels) coolOn(graph_, kFewLabels, 0.8, 1);
  }

  void halveAndReheat(std::uint32_t sweeps) {
    if (search_.monitor.outOfTime()) return;
    Grouping groups = numberBySize(best_->communities.groupOf);
    groups.count =
        std::min<double>(groups.count, std::ceil(kSpareLabels * sizeableCount(best_->weights)));
    for (CommunityId& label : groups.groupOf) label %= groups.count;
    {
      const Monitor::Stage stage(search_.monitor, 0, kHalvingShare);
      halveLargeGroups(search_, bath_, graph_, groups, sweeps / 2);
    }
    const Monitor::Stage stage(search_.monitor, kHalvingShare, 1);
    settle(bath_.reheat(graph_, groups.count, sweeps, std::move(groups.groupOf)));
  }

  Solution release() { return std::move(*best_); }

 private:
  CommunityId mostLabels() const { return mostLabels_.value_or(kNone); }

  void settle(Membership labels) {
    if (best_ && search_.monitor.outOfTime()) return;
    const Monitor::Stage stage(search_.monitor, 1, 1);
    Grouping cooled = renumber(std::move(labels));
    if (mostLabels_) offer(evaluate(search_.objective, graph_, cooled));
    Solution found = iterate(search_, graph_, std::move(cooled)).best;
    if (found.communities.count > mostLabels()) found = shareLabels(found.communities);
    offer(std::move(found));
  }

  /// Puts whole communities under fewer labels.
  Solution shareLabels(const Grouping& communities) {
    const Graph level = aggregate(graph_, communities);
    Membership labels =
        expand(communities.groupOf, Bath(search_).cool(level, mostLabels(), kCommunitySweeps));
    bath_.quench(graph_, mostLabels(), labels);
    return evaluate(search_.objective, graph_, renumber(std::move(labels)));
  }

  void offer(Solution found) {
    if (found.communities.count > mostLabels()) return;
    if (!best_ || beats(found, *best_, {})) best_ = std::move(found);
  }

  Search& search_;
  Bath& bath_;
  const Graph& graph_;
  std::optional<CommunityId> mostLabels_;
  std::optional<Solution> best_;
};

bool suitsBath(const Search& search, const Graph& graph) {
  const SizeBounds& bounds = search.settings.bounds;
  return graph.nodes.pins.empty() && !bounds.hasMinimum() && !bounds.hasMaximum() &&
         resolve(search.objective, []<class O>(const O& /*resolved*/) { return HasResolution<O>; });
}

}  // namespace

Solution searchInBath(Search& search, Bath& bath, const Graph& graph, std::uint32_t sweeps,
                      std::optional<CommunityId> mostLabels) {
  constexpr double kReheatingShare = (1 - kCoolingShare) / kReheatings;
  const std::uint32_t reheatingSweeps = kReheatingShare * sweeps;
  BathSearch course(search, bath, graph, mostLabels);
  {
    const Monitor::Stage stage(search.monitor, 0, kCoolingShare);
    course.cool(sweeps - kReheatings * reheatingSweeps);
  }
  for (std::uint32_t done = 0; done < kReheatings && reheatingSweeps > 0; ++done) {
    const double from = kCoolingShare + done * kReheatingShare;
    const Monitor::Stage stage(search.monitor, from, from + kReheatingShare);
    course.halveAndReheat(reheatingSweeps);
  }
  return course.release();
}

bool seekWeakGroups(Search& search, const Graph& graph, Solution& found) {
  if (graph.nodeCount() < kNodesToHideGroups || search.monitor.outOfTime()) return false;
  if (!suitsBath(search, graph) || !isNearChance(graph, found)) return false;
  Bath bath(search);
  const auto tryBath = [&](std::uint32_t sweeps, double from, double to) {
    const Monitor::Stage stage(search.monitor, from, to);
    Solution bathed = searchInBath(search, bath, graph, sweeps);
    const double quality = bathed.quality;
    if (!search.monitor.outOfTime() && beats(bathed, found, {})) found = std::move(bathed);
    return quality;
  };
  constexpr double kTrialShare = 1.0 * kTrialSweeps / (kTrialSweeps + kThoroughSweeps);
  const double promising = found.quality - kShortfallOfTrial * std::abs(found.quality);
  if (tryBath(kTrialSweeps, 0, kTrialShare) <= promising) return false;
  tryBath(kThoroughSweeps, kTrialShare, 1);
  return true;
}

}  // namespace communities
