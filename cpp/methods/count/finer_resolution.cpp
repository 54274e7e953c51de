// Searches the resolution for a number of communities, by secants on logarithmic scales.
#include "methods/count/finer_resolution.hpp"

#include <algorithm>
#include <cmath>

#include "graph/components.hpp"
#include "support/portable_math.hpp"

namespace communities {
namespace {

constexpr std::uint32_t kMostCountingRuns = 6;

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

}  // namespace

Found raiseResolution(ResolutionTrials& trials, const Found& tooCoarse, CommunityId count) {
  const Graph& graph = trials.graph;
  const double fewest = connectedParts(graph).count;
  const auto scaled = [&](double communities) {
    return portable::log((std::max(communities - fewest, 0.0) + 0.5) /
                         (graph.nodeCount() - communities + 0.5));
  };

  Found nearest{.outcome = {}, .resolution = tooCoarse.resolution};
  nearest.outcome.best.communities = singletons(graph.nodeCount());
  Secants secants;
  CommunityId mostReached = tooCoarse.outcome.best.communities.count;
  double miss = scaled(mostReached) - scaled(count);
  double at = 0;
  for (double run = 0; run < kMostCountingRuns && !trials.search.monitor.outOfTime(); ++run) {
    at = secants.next(at, miss - (miss < 0 ? kNearEnough / 2 : 0));
    const double resolution =
        std::min(tooCoarse.resolution * portable::exp(at), std::numeric_limits<double>::max());
    Found found = trials.runAt(resolution, run / kMostCountingRuns, (run + 1) / kMostCountingRuns);
    const CommunityId reached = found.outcome.best.communities.count;
    if (mostReached < count && reached > mostReached) nearest.resolution = resolution;
    mostReached = std::max(mostReached, reached);
    if (reached >= count && reached <= nearest.outcome.best.communities.count) {
      nearest = std::move(found);
    }
    miss = scaled(reached) - scaled(count);
    if (miss >= 0 && miss <= kNearEnough) break;
  }
  return nearest;
}

}  // namespace communities
