// A lower resolution is no way to fewer communities: the graph's core fuses before its dangling
// pieces join, which leaves a giant and crumbs. So the resolution only ever rises from the usual
// one, and the count is met by a search of its own.
#include "methods/count/count_search.hpp"

#include <algorithm>
#include <utility>

#include "graph/components.hpp"
#include "methods/count/candidates.hpp"
#include "methods/count/finer_resolution.hpp"
#include "optimiser/bath/bath_search.hpp"
#include "optimiser/bath/temperature.hpp"

namespace communities {
namespace {

/// For the bath on the whole graph, where baths suit it.
constexpr std::uint32_t kWeakGroupSweeps = 150;

/// A crumb is so many times smaller than the mean community, and one in so many may be a crumb.
constexpr double kTimesSmaller = 8;
constexpr double kCommunitiesPerCrumb = 10;
constexpr int kMostDoublings = 4;

class CountSearch {
 public:
  CountSearch(Search& search, const Graph& graph, const std::optional<Grouping>& start,
              const Options& options)
      : trials_(search, graph, start, options),
        search_(search),
        graph_(graph),
        components_(connectedParts(graph)),
        count_(*options.count) {
    if (start) starts_.push_back(start->groupOf);
  }

  Found run() {
    const Options& options = trials_.options;
    const double share = options.ensemble > 1 ? 1.0 / 3 : 1;
    const double first = countsPairs() ? share / 2 : share;
    Found found = searchFrom(findNatural(0, first / 3), first / 3, first);
    if (countsPairs()) found = withoutCrumbs(std::move(found), first, share);
    if (options.ensemble == 1 || search_.monitor.outOfTime()) return found;
    starts_ = {found.outcome.best.communities.groupOf};
    Found rival = searchFrom(trials_.runAt(found.resolution, share, 0.9, options.ensemble), 0.9, 1);
    return std::move(beats(found.outcome.best, rival.outcome.best, {}) ? found : rival);
  }

 private:
  bool countsPairs() const {
    const ObjectiveKind kind = trials_.options.objective.kind;
    return kind == ObjectiveKind::Cpm || kind == ObjectiveKind::ErModularity;
  }

  /// That at which whole components score nothing, as the whole graph does under modularity at 1.
  double usualResolution() const {
    if (!countsPairs()) return 1;
    const NodeWeights components = sumByGroup(graph_.nodes, components_.groupOf, components_.count);
    double weight = 0;
    double pairs = 0;
    for (CommunityId component = 0; component < components_.count; ++component) {
      weight += components.strength[component] / 2;
      pairs += possibleEdges(components.sizeOf(component), edgesPerPair(graph_.totals));
    }
    const bool isCpm = trials_.options.objective.kind == ObjectiveKind::Cpm;
    const double inside = weight / pairs;
    const double usual = isCpm ? inside * graph_.totals.unit : inside / density(graph_.totals);
    return usual > 0 && usual < kInfinity ? usual : 1;
  }

  /// A good partition, with enough communities if a run finds one.
  Found findNatural(double from, double to) {
    const Monitor::Stage stage(search_.monitor, from, to);
    bool mayHideGroups = true;
    if (countsPairs() && !search_.monitor.outOfTime()) {
      const Monitor::Stage runStage(search_.monitor, 0, 0.1);
      search_.objective = makeObjective(ObjectiveKind::Modularity, graph_.totals, 1);
      Solution byModularity = iterate(search_, graph_).best;
      mayHideGroups = isNearChance(graph_, byModularity);
      withLeaves_ = std::move(byModularity.communities);
    }
    Found found = trials_.runAt(usualResolution(), 0.1, 0.3);
    Solution& natural = found.outcome.best;
    if (mayHideGroups) {
      const Monitor::Stage bathStage(search_.monitor, 0.3, 0.7);
      suitsBaths_ = seekWeakGroups(search_, graph_, natural);
    }
    if (natural.communities.count >= count_) return found;
    if (suitsBaths_) starts_.push_back(natural.communities.groupOf);
    const Monitor::Stage finerStage(search_.monitor, 0.7, 1);
    return raiseResolution(trials_, found, count_);
  }

  Found searchFrom(Found natural, double from, double to) {
    const Monitor::Stage stage(search_.monitor, from, to);
    search_.objective = trials_.objectiveAt(natural.resolution);
    Solution& finer = natural.outcome.best;
    const double share = withLeaves_.count >= count_ ? 0.5 : 0;
    if (share > 0 && !search_.monitor.outOfTime()) {
      const Monitor::Stage firstStage(search_.monitor, 0, share);
      starts_.push_back(
          bestAtCount(search_, graph_, {count_, withLeaves_, {}, 0}).best.communities.groupOf);
    }
    const Monitor::Stage lastStage(search_.monitor, share, 1);
    const std::uint32_t sweeps = std::exchange(suitsBaths_, false) ? kWeakGroupSweeps : 0;
    Outcome outcome = bestAtCount(search_, graph_, {count_, finer.communities, starts_, sweeps});
    outcome.best.steps = std::move(finer.steps);
    return {std::move(outcome), natural.resolution};
  }

  /// Where pairs are counted, a node of low degree would rather stand alone than in any large
  /// community, and so takes up one of the count. At a higher resolution, halving one gains more.
  Found withoutCrumbs(Found found, double from, double to) {
    double resolution = found.resolution;
    double crumbs = shareOfCrumbs(found.outcome.best);
    for (int done = 0; done < kMostDoublings && crumbs > 1 / kCommunitiesPerCrumb; ++done) {
      if (search_.monitor.outOfTime()) break;
      resolution = std::min(2 * resolution, std::numeric_limits<double>::max());
      const double step = (to - from) / kMostDoublings;
      const Monitor::Stage stage(search_.monitor, from + done * step, from + (done + 1) * step);
      starts_ = {found.outcome.best.communities.groupOf};
      Found finer = searchFrom(trials_.runAt(resolution, 0, 0.1), 0.1, 1);
      const double left = shareOfCrumbs(finer.outcome.best);
      if (left >= crumbs || search_.monitor.outOfTime()) continue;
      found = std::move(finer);
      crumbs = left;
    }
    return found;
  }

  /// Among the communities that are not a whole component, which no resolution would change.
  double shareOfCrumbs(const Solution& solution) const {
    const Membership componentOf = contract(solution.communities, components_.groupOf);
    const std::vector<NodeId> partsOf = groupSizes(componentOf, components_.count);
    std::vector<double> sizes;
    double total = 0;
    for (CommunityId community = 0; community < count_; ++community) {
      if (partsOf[componentOf[community]] == 1) continue;
      total += sizes.emplace_back(solution.weights.sizeOf(community));
    }
    double share = 0;
    for (const double size : sizes) {
      if (size * kTimesSmaller * sizes.size() < total) share += 1.0 / sizes.size();
    }
    return share;
  }

  ResolutionTrials trials_;
  Search& search_;
  const Graph& graph_;
  Grouping components_;
  CommunityId count_;
  std::vector<Membership> starts_;
  /// Where pairs are counted, a run leaves the leaves alone, and merging then hangs most of them on
  /// one community. These are the communities of modularity, which hold them from the start.
  Grouping withLeaves_;
  bool suitsBaths_ = false;
};

}  // namespace

Found searchForCount(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                     const Options& options) {
  return CountSearch(search, graph, start, options).run();
}

}  // namespace communities
