#include <algorithm>
#include <cmath>

#include "../support/listening.hpp"
#include "../support/plain_partition.hpp"
#include "../support/promises.hpp"
#include "generators/lfr.hpp"
#include "measures/describe_communities.hpp"
#include "measures/quality.hpp"
#include "methods/find_communities.hpp"
#include "methods/resolution/resolution_profile.hpp"
#include "support/error.hpp"
#include "targets.hpp"

namespace communities::testing {
namespace {

void requireNone(const std::string& broken, const Case& call) {
  require(broken.empty(), broken, call);
}

}  // namespace

Case withoutStart(Case call) {
  call.options.initial.clear();
  call.options.fixed.clear();
  call.options.keepLabels = false;
  return call;
}

Case withExtremeNumbers(Bytes& bytes, Case call) {
  const auto maybeReplace = [&](double& value) {
    if (!bytes.ConsumeBool()) return;
    const double extreme =
        bytes.PickValueInArray({0.0, 5e-324, 1e-308, 1e-200, 1e-17, 0.1, 1 + 0x1p-52, 0x1p31, 1e17,
                                1e149, 1e200, 1.7e308});
    value = value < 0 ? -extreme : extreme;
  };
  Options& options = call.options;
  if (options.objective.resolution) maybeReplace(*options.objective.resolution);
  if (options.tolerance) maybeReplace(*options.tolerance);
  maybeReplace(options.randomness);
  maybeReplace(options.bounds.min);
  double weightUnit = 1;
  double sizeUnit = 1;
  maybeReplace(weightUnit);
  maybeReplace(sizeUnit);
  const auto replaceOrScale = [&](double& value, double unit) {
    if (std::isfinite(value * unit)) value *= unit;
    maybeReplace(value);
  };
  for (double& size : call.graph.nodeSize) replaceOrScale(size, sizeUnit);
  for (Edge& edge : call.graph.edges) {
    if (call.graph.weighted) replaceOrScale(edge.weight, weightUnit);
  }
  return call;
}

void fuzzPromises(Bytes& bytes, const Case& call) {
  const Result result = call.run();
  requireNone(brokenPromise(call, result), call);

  // Cancelling at any report must unwind without a leak.
  int reportsLeft = bytes.ConsumeIntegral<std::uint8_t>();
  const auto hear = [&](const Progress& /*progress*/) { return reportsLeft-- > 0; };
  Monitor monitor = monitorFor(hear);
  Case reversed = call;
  std::reverse(reversed.graph.edges.begin(), reversed.graph.edges.end());
  try {
    const Result again = findCommunities(reversed.graph.edgeList(), call.options, monitor);
    require(again.membership == result.membership, "edge order does not matter", call);
  } catch (const Error& error) {
    require(error.code() == ErrorCode::Cancelled && reportsLeft == -1, error.what(), call);
  }
}

void fuzzConvergence(Bytes& /*bytes*/, const Case& call) {
  Case patient = call;
  runToConvergence(patient.options);
  // With it, the promise of a local optimum is not made: see docs/limits.md.
  patient.options.bounds.min = 0;
  const Result result = patient.run();
  require(result.converged, "converged", patient);
  requireNone(brokenPromise(patient, result), patient);
  if (call.graph.nodeCount > 20) return;
  requireNone(improvingMove(patient, result.membership), patient);
  requireNone(improvingMerge(patient, result.membership), patient);
}

/// The plain formulas overflow here, so only what needs no arithmetic is checked.
void fuzzExtremeNumbers(Bytes& bytes, const Case& call) {
  const Case extreme = withExtremeNumbers(bytes, call);
  try {
    const Result result = extreme.run();
    require(result.membership.size() == call.graph.nodeCount, "one label a node", extreme);
    require(countLabels(result.membership) == result.count, "count", extreme);
    require(!std::isnan(result.quality), "quality is a number", extreme);
    if (extreme.graph.hasNegativeWeights()) return;
    require(std::abs(result.modularity) <= 1 + 1e-9, "modularity lies from -1 to 1", extreme);
    if (call.options.algorithm == Algorithm::Louvain || !call.options.fixed.empty()) return;
    require(isConnected(pairWeights(extreme.graph), result.membership), "connected", extreme);
  } catch (const Error& error) {
    require(error.code() != ErrorCode::Cancelled, error.what(), extreme);
  }
}

void fuzzProfile(Bytes& bytes, const Case& call) {
  if (call.options.objective.kind > ObjectiveKind::Cpm) return;
  const Case search = withoutStart(call);
  const double low = bytes.PickValueInArray({0.0, 1e-300, 0.01, 1.0});
  const double high = low + bytes.PickValueInArray({1.0, 0.0, 1e-15, 1e3, 1e300});
  const auto maxRuns = bytes.ConsumeIntegralInRange<std::uint32_t>(2, 9);
  Monitor monitor;
  double reached = low;
  for (const ProfileStep& step :
       resolutionProfile(search.graph.edgeList(), search.options, {low, high, maxRuns}, monitor)) {
    require(step.from == reached && step.to >= step.from, "steps tile the range", search);
    require(isNumberedBySize(step.communities.groupOf, step.communities.count), "labels", search);
    reached = step.to;
  }
  require(reached == high, "steps reach the range's end", search);
}

void fuzzLargeGraph(const Case& call) {
  Options options = withoutStart(call).options;
  Random random(options.seed, call.graph.edges.size());
  LfrParameters shape{5000, 12, 60, 20, 200, oneOf(random, {0.1, 0.4, 0.8}), 2, 1, std::nullopt};
  shape.seed = random.next();
  if (call.graph.weighted) shape.weightMixing = 0.3;
  EdgeList edges = lfr(shape).edges;
  edges.directed = call.graph.directed;
  options.iterations = std::min(options.iterations.value_or(2), 2U);
  // Under a tight bound an ensemble makes hundreds of runs, and would take most of the time.
  options.ensemble = options.bounds.max < kInfinity ? 1 : std::min(options.ensemble, 2U);
  if (options.objective.kind == ObjectiveKind::Cpm) options.objective.resolution = 0.05;

  const auto runOn = [&](std::uint32_t threads) {
    Monitor monitor;
    options.threads = threads;
    const Result result = findCommunities(edges.copy(), options, monitor);
    const double scored =
        quality(edges.copy(), {result.membership, result.count}, options.objective);
    require(std::abs(result.quality - scored) <= 1e-9 * (1 + std::abs(scored)), "large: quality",
            call);
    const Description all = describeCommunities(edges.copy(), result.membership);
    for (CommunityId label = 0; label < result.count; ++label) {
      require(all.size[label] <= options.bounds.max, "large: maxSize", call);
      require(all.connected[label] != 0 || options.algorithm == Algorithm::Louvain,
              "large: connected", call);
    }
    return result.membership;
  };
  if (chance(random, 0.5)) {
    runOn(1);
  } else {
    require(runOn(2) == runOn(3), "large: 2 and 3 threads agree", call);
  }
}

}  // namespace communities::testing
