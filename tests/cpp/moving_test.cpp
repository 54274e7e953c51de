#include "optimiser/moving/moving.hpp"

#include "graph/build_graph.hpp"
#include "methods/label_propagation.hpp"
#include "optimiser/moving/drawn_move.hpp"
#include "support/plain_partition.hpp"
#include "support/plain_quality.hpp"
#include "support/promises.hpp"
#include "support/property.hpp"
#include "support/search.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

Result propagate(const TestGraph& graph, Moves moves, std::uint64_t seed) {
  Monitor monitor;
  return labelPropagation(graph.edgeList(), moves, seed, monitor);
}

/// The mean number of gains that Louvain computes on one clique.
double evaluationsOnClique(NodeId size, Moves moves) {
  constexpr int kRuns = 5;
  Case call{separateCliques(1, size), {}};
  call.options.algorithm = Algorithm::Louvain;
  call.options.objective = {ObjectiveKind::Cpm, 0.5};
  call.options.moves = moves;
  call.options.schedule = Schedule::Sweep;
  double total = 0;
  for (; call.options.seed < kRuns; ++call.options.seed) total += call.run().stats.evaluations;
  return total / kRuns;
}

}  // namespace

TEST_CASE("a moving phase raises quality by what it reports") {
  forSeeds(400, [](Random& random) {
    Case drawn = drawProblem(random, 30);
    drawStrategy(random, drawn);
    const ScoredGraph scored = buildScoredGraph(drawn.graph.edgeList(), drawn.options.objective);
    const PlainQuality plain(drawn.graph, drawn.options.objective);
    Membership labels = drawLabels(random, drawn.graph.nodeCount);
    const double before = plain(labels);

    Search search = searchFor(scored, drawn.options);
    const NeighborSampler sampler(scored.graph, chance(random, 0.5));
    const double gain = chance(random, 0.4) ? moveToBest(search, scored.graph, labels)
                                            : moveToDrawn(search, scored.graph, labels, {sampler});
    const double perUnit = plain.weightPerUnit(scored.graph.totals);
    const double after = plain(labels);
    INFO(describe(drawn));
    REQUIRE(gain >= 0);
    REQUIRE(std::abs(gain - (after - before) * perUnit) <=
            (plain.slack(before) + plain.slack(after)) * perUnit);
  });
}

TEST_CASE("sweeps that run out leave no node a better community, an empty one included") {
  forSeeds(150, [](Random& random) {
    Case drawn = drawProblem(random, 16);
    drawn.options.algorithm = Algorithm::Louvain;
    drawn.options.schedule = Schedule::Sweep;
    runToConvergence(drawn.options);
    const ScoredGraph scored = buildScoredGraph(drawn.graph.edgeList(), drawn.options.objective);
    Search search = searchFor(scored, drawn.options);
    Membership labels = drawLabels(random, drawn.graph.nodeCount);
    moveToBest(search, scored.graph, labels);
    const std::string improvement = improvingMove(drawn, labels);
    INFO(describe(drawn));
    CAPTURE(labels, improvement);
    REQUIRE(improvement.empty());
  });
}

TEST_CASE("a neighbour is drawn uniformly, or in proportion to its positive weight") {
  forSeeds(40, [](Random& random) {
    constexpr int kDraws = 4000;
    const TestGraph raw = drawGraph(random, 12, ObjectiveKind::Cpm);
    const Graph graph = buildGraph(raw.edgeList());
    const bool byWeight = chance(random, 0.8);
    const NeighborSampler sampler(graph, byWeight);
    Matrix shares = pairWeights(raw);
    for (NodeId node = 0; node < raw.nodeCount; ++node) {
      shares[node][node] = 0;
      double total = 0;
      for (double& share : shares[node]) {
        total += share = byWeight ? std::max(share, 0.0) : share != 0;
      }
      if (total == 0) continue;
      std::vector<double> hits(raw.nodeCount);
      for (int draw = 0; draw < kDraws; ++draw) ++hits[sampler.draw(node, random)];
      CAPTURE(node, hits, shares[node]);
      REQUIRE(std::equal(
          hits.begin(), hits.end(), shares[node].begin(),
          [&](double count, double share) { return isPlausible(count, kDraws, share / total); }));
    }
  });
}

TEST_CASE("on a clique, best moves cost n squared gains and random moves n log n") {
  for (const NodeId size : {50, 400}) {
    CAPTURE(size);
    const double best = evaluationsOnClique(size, Moves::Best) / (size * size);
    const double drawn = evaluationsOnClique(size, Moves::RandomNeighbor) / (size * std::log(size));
    CHECK(best == Approx(0.5).margin(0.25));
    CHECK(drawn == Approx(1).margin(0.6));
  }
}

TEST_CASE("label propagation gives a valid result whose labels stay in their component") {
  forSeeds(200, [](Random& random) {
    const TestGraph graph = drawGraph(random, 30, ObjectiveKind::Modularity);
    const Moves moves = oneOf(random, {Moves::Best, Moves::RandomNeighbor, Moves::WeightedNeighbor,
                                       Moves::RandomThenBest});
    const Result result = propagate(graph, moves, random.next());
    const Membership whole(graph.nodeCount);
    INFO(describe(graph));
    REQUIRE(isNumberedBySize(result.membership, result.count));
    REQUIRE(PlainQuality(graph, {}).matches(result.modularity, result.membership));
    REQUIRE(nestsIn(result.membership, plainParts(pairWeights(graph), whole)));
  });
}

TEST_CASE("label propagation by best moves stops when each node has a heaviest label around it") {
  forSeeds(200, [](Random& random) {
    const TestGraph graph = drawGraph(random, 30, ObjectiveKind::Modularity);
    const Moves moves = oneOf(random, {Moves::Best, Moves::RandomThenBest});
    const Membership labels = propagate(graph, moves, random.next()).membership;
    const Matrix weights = pairWeights(graph);
    INFO(describe(graph));
    for (NodeId node = 0; node < graph.nodeCount; ++node) {
      std::vector<double> around(graph.nodeCount);
      for (NodeId other = 0; other < graph.nodeCount; ++other) {
        if (other != node) around[labels[other]] += weights[node][other];
      }
      const double heaviest = *std::max_element(around.begin(), around.end());
      REQUIRE(around[labels[node]] >= heaviest - 1e-10 * (heaviest + weights[node][node]));
    }
  });
}

TEST_CASE("every rule of label propagation nearly always finds separate cliques") {
  const TestGraph graph = separateCliques(10, 8);
  for (const Moves moves : {Moves::Best, Moves::RandomNeighbor, Moves::RandomThenBest}) {
    CAPTURE(moves);
    int found = 0;
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
      found += propagate(graph, moves, seed).count == 10;
    }
    CHECK(found >= 40);
  }
}
