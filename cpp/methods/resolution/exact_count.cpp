// Searches the resolution for a number of communities, by secants on logarithmic scales. Where no
// run hits it, the nearest finer partition merges neighbours, which keeps communities connected.
#include "methods/resolution/exact_count.hpp"

#include <algorithm>
#include <cmath>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "graph/disjoint_sets.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "support/ranking.hpp"

namespace communities {
namespace {

/// With the merging and the run that polishes it, about ten runs' time.
constexpr std::uint32_t kMostCountingRuns = 7;
constexpr double kSearchShare = 0.85;

/// Until runs lie on both sides, a step aims this far past the goal, within these factors'
/// logarithms.
constexpr double kOvershoot = 1.3;
constexpr double kShortestStep = 0.1;
constexpr double kLongestStep = 4;

/// Among dozens of communities, a run hits the count only by luck, and a few merges cost little.
constexpr double kNearEnough = 0.05;

/// Between two runs, the next keeps this share of their distance from either.
constexpr double kBracketMargin = 0.15;

/// Chooses the logarithm of each next resolution.
class Secants {
 public:
  /// `miss` is above 0 where there were too many communities, and about linear in `at`.
  double next(double at, double miss) {
    Point& side = miss > 0 ? fine_ : coarse_;
    const Point before = std::exchange(side, {at, miss});
    if (fine_.miss != 0 && coarse_.miss != 0) {
      const double share = coarse_.miss / (coarse_.miss - fine_.miss);
      return coarse_.at +
             std::clamp(share, kBracketMargin, 1 - kBracketMargin) * (fine_.at - coarse_.at);
    }
    const double slope = before.miss == 0 ? 1 : (miss - before.miss) / (at - before.at);
    const double length =
        slope > 0 ? kOvershoot * std::abs(miss) / slope : 3 * std::abs(at - before.at);
    return at - std::copysign(std::clamp(length, kShortestStep, kLongestStep), miss);
  }

 private:
  struct Point {
    double at = 0;
    double miss = 0;
  };

  Point coarse_;
  Point fine_;
};

/// Merges up to `most` nodes, each into the neighbour where that costs least, the cheapest first.
Grouping mergeCheapest(const AnyObjective& objective, const Graph& level, NodeId most) {
  Membership partnerOf(level.nodeCount(), kNone);
  std::vector<double> bonds(level.nodeCount(), -kInfinity);
  for (NodeId node = 0; node < level.nodeCount(); ++node) {
    level.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (weight <= 0) return;
      const double bond = bondOf(objective, level.nodes, node, other, weight);
      if (partnerOf[node] != kNone && bond <= bonds[node]) return;
      partnerOf[node] = other;
      bonds[node] = bond;
    });
  }
  DisjointSets merged(level.nodeCount());
  for (const NodeId node : rankFalling(bonds)) {
    const NodeId partner = partnerOf[node];
    if (partner == kNone) continue;
    merged.merge(node, partner);
    // What either would gain from another merge is no longer known.
    partnerOf[node] = partnerOf[partner] = kNone;
    if (--most == 0) break;
  }
  return renumber(merged.labels());
}

/// Each round makes half of the merges that are left, so the last ones are chosen one by one.
Grouping mergeDownTo(const Search& search, const Graph& graph, Grouping communities,
                     CommunityId count) {
  for (Graph level = aggregate(graph, communities); communities.count > count;) {
    const Grouping merged =
        mergeCheapest(search.objective, level, (communities.count - count + 1) / 2);
    // Negative edges then hide the positive ones that are left between communities.
    const bool isStuck = merged.count == communities.count;
    communities = {expand(communities.groupOf, merged.groupOf), merged.count};
    level =
        isStuck ? aggregate(withoutNegativeEdges(graph), communities) : aggregate(level, merged);
  }
  return communities;
}

/// The run with the fewest communities that are enough; single nodes if none had.
Found searchResolution(ResolutionTrials& trials, CommunityId count) {
  const Graph& graph = trials.graph;
  const double fewest = connectedParts(graph).count;
  const auto scaled = [&](double communities) {
    return portable::log((std::max(communities - fewest, 0.0) + 0.5) /
                         (graph.nodeCount() - communities + 0.5));
  };
  const bool isCpm = trials.options.objective.kind == ObjectiveKind::Cpm;
  const double usual =
      isCpm && density(graph.totals) > 0 ? density(graph.totals) * graph.totals.unit : 1;

  Found nearest;
  nearest.outcome.best.communities = singletons(graph.nodeCount());
  Secants secants;
  CommunityId mostReached = 0;
  double at = 0;
  for (std::uint32_t run = 0; run < kMostCountingRuns; ++run) {
    const double resolution =
        std::min(usual * portable::exp(at), std::numeric_limits<double>::max());
    Found found = trials.runAt(resolution, kSearchShare * run / kMostCountingRuns,
                               kSearchShare * (run + 1) / kMostCountingRuns);
    const CommunityId reached = found.outcome.best.communities.count;
    if (mostReached < count && reached > mostReached) nearest.resolution = resolution;
    mostReached = std::max(mostReached, reached);
    if (reached >= count && reached <= nearest.outcome.best.communities.count) {
      nearest = std::move(found);
    }
    const double miss = scaled(reached) - scaled(count);
    if ((miss >= 0 && miss <= kNearEnough) || trials.search.monitor.outOfTime()) break;
    at = secants.next(at, miss - (miss < 0 ? kNearEnough / 2 : 0));
  }
  return nearest;
}

}  // namespace

Found findExactCount(ResolutionTrials& trials, CommunityId count) {
  Search& search = trials.search;
  Found found = searchResolution(trials, count);
  search.objective = trials.objectiveAt(found.resolution);
  const auto merged = [&](Solution finer) {
    Solution solution =
        evaluate(search.objective, trials.graph,
                 mergeDownTo(search, trials.graph, std::move(finer.communities), count));
    solution.steps = std::move(finer.steps);
    return solution;
  };
  Solution& best = found.outcome.best;
  const bool wasHit = best.communities.count == count;
  best = merged(std::move(best));
  if (wasHit && trials.options.ensemble == 1) return found;

  const Monitor::Stage stage(search.monitor, kSearchShare, 1);
  Outcome polished = runEnsemble(search, trials.graph, best.communities, trials.options.ensemble);
  found.outcome.converged = polished.converged && polished.best.communities.count == count;
  if (polished.best.communities.count < count) return found;
  Solution rival = merged(std::move(polished.best));
  if (beats(rival, best, {})) best = std::move(rival);
  return found;
}

}  // namespace communities
