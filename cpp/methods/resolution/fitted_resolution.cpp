// At one resolution, modularity is the likelihood of a planted partition (Newman 2016). It depends
// on the rates of edges inside and between communities, so run, fit the rates, and run again.
#include "methods/resolution/fitted_resolution.hpp"

#include <algorithm>
#include <cmath>

#include "objectives/divergence.hpp"

namespace communities {
namespace {

/// Clear communities take 2 to 5 runs, and large real networks up to 14.
constexpr std::uint32_t kMostFittingRuns = 16;

/// A fit that runs away cuts ever finer pieces out of noise, which are ever less likely. It is
/// given up once the logarithm of the likelihood is this far below the best, for each node. The
/// first runs may dip on their way up.
constexpr double kRunawayLoss = 0.5;
constexpr std::uint32_t kRunsOfGrace = 3;

/// Runs at one resolution differ by about this share in the fit that they give.
constexpr double kSettled = 0.02;

struct Fit {
  double resolution;
  double logLikelihood;
};

Fit fitRates(const ResolutionTrials& trials, const Solution& solution) {
  const Graph& graph = trials.graph;
  // As many observations as there are edges, so that the unit of the weights does not matter.
  const double edges = graph.totals.weight / graph.totals.meanEdgeWeight;
  const double observed = qualityOf(trials.objectiveAt(0), solution.weights);
  const double expected = observed - qualityOf(trials.objectiveAt(1), solution.weights);
  if (observed <= 0 || expected <= 0 || expected >= 1 - 1e-9) return {1, 0};

  // To see no edge between communities shows only that they are rarer than one.
  const double inside = std::max(std::min(observed, 1 - 0.5 / edges), expected);
  const double rateInside = inside / expected;
  const double rateBetween = (1 - inside) / (1 - expected);
  const double logRatio = portable::log(rateInside / rateBetween);

  // The model draws each node's community too. Without that cost, finer would always be likelier.
  double labelCost = 0;
  for (const double size : groupSizes(solution.communities.groupOf, solution.communities.count)) {
    labelCost += size * portable::log(graph.nodeCount() / size);
  }
  return {logRatio > 1e-9 ? (rateInside - rateBetween) / logRatio : 1,
          edges * signedDivergence(observed, expected) - labelCost};
}

}  // namespace

Found fitResolution(ResolutionTrials& trials) {
  const std::uint32_t ensemble = trials.options.ensemble;
  const double share = ensemble == 1 ? 1 : 4.0 / (4.0 + ensemble);
  const auto progressAfter = [&](double runs) { return share * runs / (runs + 2); };
  Found chosen;
  double highest = -kInfinity;
  bool settled = false;
  double resolution = 1;
  for (std::uint32_t run = 0; run < kMostFittingRuns && !settled; ++run) {
    Found found = trials.runAt(resolution, progressAfter(run), progressAfter(run + 1));
    if (run > 0 && trials.search.monitor.outOfTime()) break;
    const Fit fit = fitRates(trials, found.outcome.best);
    const bool isLost = fit.logLikelihood < highest - kRunawayLoss * trials.graph.nodeCount();
    if (isLost && run >= kRunsOfGrace) break;
    settled = !isLost && std::abs(fit.resolution - resolution) <= kSettled * resolution;
    if (run == 0 || settled || fit.logLikelihood > highest) {
      chosen = std::move(found);
      highest = fit.logLikelihood;
    }
    resolution = fit.resolution;
  }
  if (ensemble > 1) {
    Found better = trials.runAt(chosen.resolution, share, 1, ensemble);
    if (beats(better.outcome.best, chosen.outcome.best, trials.options.bounds)) {
      chosen = std::move(better);
    }
  }
  trials.search.objective = trials.objectiveAt(chosen.resolution);
  chosen.outcome.converged = settled;
  return chosen;
}

}  // namespace communities
