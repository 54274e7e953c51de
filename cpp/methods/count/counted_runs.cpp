// A run of Leiden in which no move makes or empties a community. Single nodes move first, and then
// ever larger parts. What a move has cut off from its community joins a neighbour afterwards.
#include "methods/count/counted_runs.hpp"

#include <cmath>

#include "methods/count/merging.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/multilevel.hpp"

namespace communities {
namespace {

/// Unless the caller asks for more, runs end once one adds less than this share of the quality.
constexpr double kLeastRise = 0.001;

}  // namespace

Outcome improveAtCount(Search& search, const Graph& graph, Solution start, std::uint32_t mostRuns) {
  const auto moveNodes = [&](const Graph& level, Membership& communityOf) {
    return moveToBest(search, level, communityOf, SmallCommunities::KeepCount);
  };
  const CommunityId count = start.communities.count;
  Solution best = std::move(start);
  for (std::uint32_t done = 0; done < mostRuns && !search.monitor.outOfTime(); ++done) {
    const Monitor::Stage stage(search.monitor, done / (done + 2.0), (done + 1) / (done + 3.0));
    search.monitor.setIteration(search.stats.iterations++);
    Solution run = runLeiden(search, graph, best.communities.groupOf, moveNodes);
    if (run.communities.count != count) {
      run = fitToCount(search.objective, graph, run.communities.groupOf, count);
    }
    if (!beats(run, best, {})) return {std::move(best), true};
    const bool roseLittle = run.quality - best.quality < kLeastRise * std::abs(run.quality);
    best = std::move(run);
    if (roseLittle && !search.settings.plan.runsOut()) break;
  }
  return {std::move(best), false};
}

}  // namespace communities
