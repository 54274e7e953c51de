// Graphs large enough for every parallel step. These tests also run under ThreadSanitizer.
#include "graph/build_graph.hpp"
#include "graph/components.hpp"
#include "measures/quality.hpp"
#include "measures/used_labels.hpp"
#include "methods/find_communities.hpp"
#include "methods/overlap/overlapping_leiden.hpp"
#include "methods/stability.hpp"
#include "methods/tree/hierarchical_leiden.hpp"
#include "support/error.hpp"
#include "support/listening.hpp"
#include "support/property.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

/// Planted groups with a hub, loops, repeats and isolated nodes, sometimes directed or weighted.
TestGraph drawLargeGraph(Random& random, ObjectiveKind kind) {
  constexpr NodeId kLinked = 5000;
  constexpr NodeId kGroupSize = 50;
  TestGraph graph{kLinked + random.below(100)};
  graph.directed = chance(random, 0.3);
  graph.weighted = kind != ObjectiveKind::Significance && chance(random, 0.5);
  const double offset = oneOf(random, {1.0, 0.3, kind == ObjectiveKind::Cpm ? -0.5 : 0.0});
  for (int edge = 0; edge < 24'000; ++edge) {
    const NodeId source = chance(random, 0.02) ? 0 : random.below(kLinked);
    const NodeId target = chance(random, 0.2)
                              ? random.below(kLinked)
                              : source - source % kGroupSize + random.below(kGroupSize);
    graph.edges.push_back({source, target, graph.weighted ? offset + random.below(3) : 1});
  }
  return graph;
}

Case drawLargeCase(Random& random) {
  using Kind = ObjectiveKind;
  const Kind kind =
      oneOf(random, {Kind::Modularity, Kind::Modularity, Kind::ErModularity, Kind::Cpm,
                     Kind::Significance, Kind::Surprise, Kind::MapEquation});
  Case call{drawLargeGraph(random, kind), {}};
  call.options.objective.kind = kind;
  if (kind == Kind::Cpm) call.options.objective.resolution = 0.02;
  call.options.seed = random.next();
  call.options.threads = 2;
  if (chance(random, 0.6)) drawStrategy(random, call);
  call.options.ensemble = 1;
  if (call.options.iterations == kUntilStable) call.options.iterations = 2;
  if (chance(random, 0.2)) drawStart(random, call);
  return call;
}

Case plainLargeCase(Random& random) {
  Case call{drawLargeGraph(random, ObjectiveKind::Modularity), {}};
  call.options.threads = 2;
  return call;
}

Result runOn(std::uint32_t threads, Case call) {
  call.options.threads = threads;
  return call.run();
}

}  // namespace

TEST_CASE("any number of threads from 2 gives one result, rightly scored and connected") {
  forSeeds(16, [](Random& random) {
    Case call = drawLargeCase(random);
    const Result result = call.run();
    const Grouping found = rankLabels(result.membership).ranks;
    CHECK(result.quality ==
          Approx(quality(call.graph.edgeList(), found, call.options.objective)).epsilon(1e-9));
    if (call.options.algorithm == Algorithm::Leiden && call.options.fixed.empty()) {
      CHECK(connectedParts(buildGraph(call.graph.edgeList()), found.groupOf).count == found.count);
    }
    random.shuffle(std::span(call.graph.edges));
    CHECK(runOn(3 + random.below(4), call).membership == result.membership);
  });
}

TEST_CASE("threads find as good a partition as one thread") {
  forSeeds(3, [](Random& random) {
    // Single runs differ by as much as the margin, on any number of threads.
    constexpr std::uint64_t kRuns = 6;
    Case call = plainLargeCase(random);
    double lead = 0;
    for (call.options.seed = 0; call.options.seed < kRuns; ++call.options.seed) {
      lead += (call.run().quality - runOn(1, call).quality) / kRuns;
    }
    CHECK(std::abs(lead) < 0.002);
  });
}

TEST_CASE("where threads converge, one thread finds no move") {
  forSeeds(2, [](Random& random) {
    Case call = plainLargeCase(random);
    runToConvergence(call.options);
    const Result result = call.run();
    REQUIRE(result.converged);
    call.options.initial.assign(result.membership.begin(), result.membership.end());
    call.options.algorithm = Algorithm::Louvain;
    CHECK(runOn(1, call).stats.moves == 0);
  });
}

TEST_CASE("neighbours that trade places on threads leave the result no worse than its start") {
  // Nodes 200 and 250 are decided side by side, and each leaves a large node to join the other.
  Case call{{5000, {{0, 200, 2}, {1, 250, 2}, {200, 250, 3}}, true}, {}};
  call.graph.nodeSize.assign(call.graph.nodeCount, 1);
  call.graph.nodeSize[0] = call.graph.nodeSize[1] = 50;
  Membership start = singletons(call.graph.nodeCount).groupOf;
  start[200] = 0;
  start[250] = 1;
  Options& options = call.options;
  options.initial.assign(start.begin(), start.end());
  options.algorithm = Algorithm::Louvain;
  options.objective = {ObjectiveKind::Cpm, 0.01};
  options.order = Order::Natural;
  options.tolerance = 1;
  const double before = quality(call.graph.edgeList(), renumber(start), options.objective);
  CHECK(runOn(2, call).quality >= before - 1e-9);
}

TEST_CASE("an ensemble gives one result on any number of threads from 2") {
  forSeeds(1, [](Random& random) {
    Case call = plainLargeCase(random);
    call.options.ensemble = 3;
    CHECK(call.run().membership == runOn(4, call).membership);
  });
}

TEST_CASE("methods of many runs give one result on any number of threads from 2") {
  forSeeds(3, [](Random& random) {
    Case call{drawGraph(random, 120, ObjectiveKind::Modularity), {}};
    const auto resultsOn = [&](std::uint32_t threads) {
      Monitor monitor;
      call.options.threads = threads;
      Case evolving = call;
      evolving.options.ensemble = 30;
      const Membership found = evolving.run().membership;
      return std::tuple(
          found, stability(call.graph.edgeList(), found, call.options, 9, monitor).node,
          hierarchicalLeiden(call.graph.edgeList(), call.options, 3, monitor).memberships,
          overlappingLeiden(call.graph.edgeList(), call.options, monitor).communities);
    };
    CHECK((resultsOn(2) == resultsOn(5)));
  });
}

TEST_CASE("a cancelled call ends its threads") {
  forSeeds(4, [](Random& random) {
    const Case call = plainLargeCase(random);
    std::uint32_t reportsLeft = 1 + random.below(6);
    const auto hear = [&](const Progress&) { return reportsLeft-- > 0; };
    Monitor monitor = monitorFor(hear);
    CHECK_THROWS_AS(findCommunities(call.graph.edgeList(), call.options, monitor), Error);
  });
}
