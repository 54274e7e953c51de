#include "methods/find_communities.hpp"

#include <chrono>
#include <thread>

#include "support/error.hpp"
#include "support/listening.hpp"
#include "support/plain_partition.hpp"
#include "support/plain_quality.hpp"
#include "support/promises.hpp"
#include "support/property.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

Result runChecked(const Case& call, Monitor monitor = {}) {
  Result result = findCommunities(call.graph.edgeList(), call.options, monitor);
  INFO(describe(call));
  CAPTURE(result.membership);
  const std::string broken = brokenPromise(call, result);
  CAPTURE(broken);
  REQUIRE(broken.empty());
  return result;
}

void requireLocalOptimum(Case call) {
  runToConvergence(call.options);
  const Result result = runChecked(call);
  const std::string improvement =
      improvingMove(call, result.membership) + improvingMerge(call, result.membership);
  INFO(describe(call));
  CAPTURE(result.membership, improvement);
  REQUIRE(result.converged);
  REQUIRE(improvement.empty());
}

Case drawUnconstrained(Random& random, NodeId maxNodes) {
  Case call = drawProblem(random, maxNodes);
  drawStrategy(random, call);
  return call;
}

std::string refusalOf(const Case& call) {
  try {
    call.run();
  } catch (const Error& error) {
    CHECK(error.code() == ErrorCode::InvalidOption);
    return error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("every strategy gives a valid, rightly scored result, connected for Leiden") {
  forSeeds(300, [](Random& random) { runChecked(drawUnconstrained(random, 40)); });
}

TEST_CASE("starts, fixed nodes, bounds and kept labels hold in any combination") {
  forSeeds(1000, [](Random& random) { runChecked(drawCase(random, 24)); });
}

TEST_CASE("the promises hold on graphs of many levels") {
  forSeeds(6, [](Random& random) { runChecked(drawCase(random, 600)); });
}

TEST_CASE("at convergence no move and no merge improves quality") {
  forSeeds(150, [](Random& random) { requireLocalOptimum(drawUnconstrained(random, 18)); });
}

TEST_CASE("at convergence no move and no merge that the constraints permit improves quality") {
  forSeeds(150, [](Random& random) {
    Case call = drawCase(random, 14);
    // Leiden can miss a move when a better one would cut a community into parts below minSize.
    if (call.options.algorithm == Algorithm::Leiden) call.options.bounds.min = 0;
    requireLocalOptimum(call);
  });
}

TEST_CASE("a small community joins fixed neighbours although negative edges outweigh the link") {
  Case call{{3, {{0, 1, 1}, {0, 2, -3}, {1, 2, 1}}, true}, {}};
  call.options.algorithm = GENERATE(Algorithm::Leiden, Algorithm::Louvain);
  call.options.objective = {ObjectiveKind::Cpm, 0.1};
  call.options.initial = {0, 1, 1};
  call.options.fixed = {0, 1, 1};
  call.options.bounds.min = 2;
  CHECK(runChecked(call).count == 1);
}

TEST_CASE("a restart from a result is never worse") {
  forSeeds(200, [](Random& random) {
    Case call = drawUnconstrained(random, 24);
    drawBounds(random, call);
    const Result first = call.run();
    call.options.initial.assign(first.membership.begin(), first.membership.end());
    ++call.options.seed;
    runChecked(call);
  });
}

TEST_CASE("an ensemble is at least as good as a single run") {
  forSeeds(200, [](Random& random) {
    Case call = drawCase(random, 30);
    call.options.ensemble = 1;
    const double single = call.run().quality;
    call.options.ensemble = 3;
    INFO(describe(call));
    REQUIRE(call.run().quality >=
            single - PlainQuality(call.graph, call.options.objective).slack(single));
  });
}

TEST_CASE("edge order, levels and keepLabels do not change the partition") {
  forSeeds(200, [](Random& random) {
    Case call = drawCase(random, 30);
    const Result first = call.run();
    random.shuffle(std::span(call.graph.edges));
    call.options.levels = !call.options.levels;
    call.options.keepLabels = false;
    const Result second = call.run();
    INFO(describe(call));
    REQUIRE(samePartition(first.membership, second.membership));
    REQUIRE(first.quality == second.quality);
  });
}

TEST_CASE("weights from 1e-200 to 1e200 give a local optimum of the unscaled graph") {
  forSeeds(120, [](Random& random) {
    Case call = drawUnconstrained(random, 14);
    const ObjectiveKind kind = call.options.objective.kind;
    if (kind == ObjectiveKind::Significance) return;
    runToConvergence(call.options);
    const double factor = oneOf(random, {1e-200, 1e-100, 1e-12, 1e12, 1e100, 1e200});
    Case scaled{withWeightsTimes(call.graph, factor), call.options};
    if (kind == ObjectiveKind::Cpm) *scaled.options.objective.resolution *= factor;

    const Result result = scaled.run();
    const bool grows = kind == ObjectiveKind::Cpm || kind == ObjectiveKind::Surprise;
    INFO(describe(call));
    CAPTURE(factor, result.membership);
    REQUIRE(PlainQuality(call.graph, call.options.objective)
                .matches(result.quality / (grows ? factor : 1), result.membership));
    REQUIRE(improvingMove(call, result.membership).empty());
    REQUIRE(improvingMerge(call, result.membership).empty());
  });
}

TEST_CASE("scaling the weights by a power of two changes nothing in modularity's result") {
  forSeeds(100, [](Random& random) {
    Case call{drawGraph(random, 40, ObjectiveKind::Modularity), {}};
    drawStrategy(random, call);
    const double factor = oneOf(random, {0x1p-664, 0x1p-40, 0x1p40, 0x1p664});
    INFO(describe(call));
    REQUIRE(Case{withWeightsTimes(call.graph, factor), call.options}.run().membership ==
            call.run().membership);
  });
}

TEST_CASE("an ensemble nearly always finds what exhaustive search finds, and never more") {
  double cases = 0;
  double optimal = 0;
  forSeeds(60, [&](Random& random) {
    Case call = drawProblem(random, 9);
    runToConvergence(call.options);
    call.options.ensemble = 16;
    const PlainQuality quality(call.graph, call.options.objective);
    const double optimum = quality.optimum();
    const double found = call.run().quality;
    INFO(describe(call));
    REQUIRE(found <= optimum + quality.slack(optimum));
    ++cases;
    optimal += found >= optimum - quality.slack(optimum) ? 1 : 0;
  });
  CHECK(optimal / cases >= 0.95);
}

TEST_CASE("a time limit that is already over gives a valid result that has not converged") {
  forSeeds(200, [](Random& random) {
    const Case call = drawCase(random, 24);
    const Result result = runChecked(call, Monitor({}, 0));
    if (call.graph.nodeCount > 0) REQUIRE_FALSE(result.converged);
  });
}

TEST_CASE("the promises hold in whichever phase the time runs out") {
  forSeeds(150, [](Random& random) {
    constexpr int kLimitMs = 3;
    int reportsLeft = 1 + random.below(12);
    const auto useUpTime = [&](const Progress&) {
      if (reportsLeft-- == 0) std::this_thread::sleep_for(std::chrono::milliseconds(kLimitMs));
      return true;
    };
    const Case call = drawCase(random, 30);
    runChecked(call, monitorFor(useUpTime, kLimitMs));
  });
}

TEST_CASE("progress starts with the build, never falls and ends at 1") {
  forSeeds(100, [](Random& random) {
    const Case call = drawCase(random, 30);
    std::vector<Phase> phases;
    std::vector<double> fractions;
    const auto hear = [&](const Progress& progress) {
      phases.push_back(progress.phase);
      fractions.push_back(progress.fraction);
      return true;
    };
    Monitor monitor = monitorFor(hear);
    const Result watched = findCommunities(call.graph.edgeList(), call.options, monitor);
    REQUIRE(watched.membership == call.run().membership);
    REQUIRE(phases.front() == Phase::Build);
    REQUIRE(std::find(phases.begin(), phases.end(), Phase::Done) == phases.end() - 1);
    REQUIRE(std::is_sorted(fractions.begin(), fractions.end()));
    REQUIRE(fractions.front() >= 0);
    REQUIRE(fractions.back() == 1);
  });
}

TEST_CASE("a listener can cancel at any report, and hears no more") {
  forSeeds(60, [](Random& random) {
    const Case call = drawCase(random, 30);
    const std::uint32_t last = 1 + random.below(10);
    std::uint32_t reports = 0;
    const auto hear = [&](const Progress& progress) {
      return ++reports < last && progress.phase != Phase::Done;
    };
    Monitor monitor = monitorFor(hear);
    REQUIRE_THROWS_AS(findCommunities(call.graph.edgeList(), call.options, monitor), Error);
    REQUIRE(reports <= last);
  });
}

TEST_CASE("bounds that cannot hold are refused with their cause") {
  Case call{separateCliques(1, 4), {}};
  call.options.bounds.max = 2;
  SECTION("each other") {
    call.options.bounds.min = 3;
    CHECK_THAT(refusalOf(call), mentions("minSize is 3"));
  }
  SECTION("one node") {
    call.graph.nodeSize = {1, 1, 2.5, 1};
    CHECK_THAT(refusalOf(call), mentions("nodeSize[2]"));
  }
  SECTION("fixed nodes") {
    call.options.initial = {7, 7, 7, 0};
    call.options.fixed = {1, 1, 1, 0};
    CHECK_THAT(refusalOf(call), mentions("label 7"));
  }
}
