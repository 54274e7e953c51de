#include "graph/aggregation.hpp"
#include "graph/build_graph.hpp"
#include "measures/quality.hpp"
#include "optimiser/moving/partition.hpp"
#include "support/error.hpp"
#include "support/plain_quality.hpp"
#include "support/portable_math.hpp"
#include "support/property.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

/// The input's graph, or an aggregate of it, and the way down from its nodes to the input's.
struct DrawnLevel {
  Graph graph;
  Membership nodeOf;
};

DrawnLevel drawLevel(Random& random, Graph base, std::uint32_t depth) {
  DrawnLevel level{std::move(base), {}};
  level.nodeOf = singletons(level.graph.nodeCount()).groupOf;
  for (; depth > 0; --depth) {
    Membership labels(level.graph.nodeCount());
    for (CommunityId& label : labels) label = random.below(labels.size());
    const Grouping groups = renumber(labels);
    level = {aggregate(level.graph, groups), expand(level.nodeOf, groups.groupOf)};
  }
  return level;
}

double weightInto(const Graph& graph, NodeId node, const Membership& labels, CommunityId label) {
  double weight = 0;
  for (EdgeIndex entry = graph.offsets[node]; entry < graph.offsets[node + 1]; ++entry) {
    if (labels[graph.neighbors[entry]] == label) weight += graph.weightAt(entry);
  }
  return weight;
}

/// Makes random moves, good and bad, so that a slip in the kept totals shows in a later gain.
template <Objective O>
void requireRightGains(const O& objective, const DrawnLevel& level, const PlainQuality& plain,
                       Random& random) {
  const Graph& graph = level.graph;
  Membership labels = drawLabels(random, graph.nodeCount());
  Partition<O> partition(objective, graph, labels);
  double before = plain(expand(level.nodeOf, labels));
  for (NodeId step = 0; step < 2 * graph.nodeCount(); ++step) {
    const NodeId node = random.below(graph.nodeCount());
    const CommunityId drawn = labels[random.below(graph.nodeCount())];
    const CommunityId to = drawn == labels[node] ? kNewCommunity : drawn;
    const Move move{node, to, weightInto(graph, node, labels, labels[node]),
                    weightInto(graph, node, labels, to)};
    const double gain = partition.gainOf(move);
    labels[node] = partition.apply(move);
    const double after = plain(expand(level.nodeOf, labels));
    const double slack = plain.slack(before) + plain.slack(after);
    const double perUnit = plain.weightPerUnit(graph.totals);
    REQUIRE(std::abs(gain - (after - before) * perUnit) <= slack * perUnit);
    before = after;
  }
}

bool isWithinUlps(double found, double expected, double ulps) {
  return std::abs(found - expected) <=
         ulps * std::numeric_limits<double>::epsilon() * std::abs(expected);
}

}  // namespace

TEST_CASE("quality equals its formula") {
  forSeeds(500, [](Random& random) {
    const Case drawn = drawProblem(random, 24);
    const Grouping groups = renumber(drawLabels(random, drawn.graph.nodeCount));
    const double found = quality(drawn.graph.edgeList(), groups, drawn.options.objective);
    INFO(describe(drawn));
    CAPTURE(groups.groupOf, found);
    REQUIRE(PlainQuality(drawn.graph, drawn.options.objective).matches(found, groups.groupOf));
  });
}

TEST_CASE("two triangles and a bridge score what pen and paper give") {
  TestGraph graph = separateCliques(2, 3);
  graph.edges.push_back({2, 3});
  const Grouping triangles{{0, 0, 0, 1, 1, 1}, 2};
  const auto check = [&](const ObjectiveChoice& objective, double expected) {
    CHECK(quality(graph.edgeList(), triangles, objective) == Approx(expected));
    CHECK(PlainQuality(graph, objective)(triangles.groupOf) == Approx(expected));
  };
  check({ObjectiveKind::Modularity, 1}, 5.0 / 14);
  check({ObjectiveKind::ErModularity, 1}, 16.0 / 35);
  check({ObjectiveKind::Cpm, 0.25}, 4.5);
  check({ObjectiveKind::Significance, {}}, 6 * std::log(15.0 / 7));
  check({ObjectiveKind::Surprise, {}}, 6 * std::log(15.0 / 7) + std::log(5.0 / 21));
}

TEST_CASE("cluster distance counts the pairs that differ from one clique a community") {
  forSeeds(100, [](Random& random) {
    const TestGraph graph = drawGraph(random, 16, ObjectiveKind::Modularity);
    const Grouping groups = renumber(drawLabels(random, graph.nodeCount));
    Matrix present(graph.nodeCount, std::vector<double>(graph.nodeCount));
    for (const auto& [source, target, weight] : graph.edges) {
      present[source][target] += weight;
      if (!graph.directed) present[target][source] += weight;
    }
    double differing = 0;
    for (NodeId node = 0; node < graph.nodeCount; ++node) {
      for (NodeId other = graph.directed ? 0 : node; other < graph.nodeCount; ++other) {
        const bool together = groups.groupOf[node] == groups.groupOf[other];
        if (node != other && together != (present[node][other] > 0)) ++differing;
      }
    }
    INFO(describe(graph));
    REQUIRE(clusterDistance(graph.edgeList(), groups) == differing);
  });
}

TEST_CASE("aggregation keeps quality") {
  forSeeds(400, [](Random& random) {
    const Case drawn = drawProblem(random, 24);
    ScoredGraph scored = buildScoredGraph(drawn.graph.edgeList(), drawn.options.objective);
    const DrawnLevel level = drawLevel(random, std::move(scored.graph), 1 + random.below(3));
    const PlainQuality plain(drawn.graph, drawn.options.objective);
    const Membership labels = drawLabels(random, level.graph.nodeCount());
    const NodeWeights weights = communityWeights(level.graph, labels, labels.size());
    INFO(describe(drawn));
    REQUIRE(plain.matches(qualityOf(scored.objective, level.graph.nodes), level.nodeOf));
    REQUIRE(plain.matches(qualityOf(scored.objective, weights), expand(level.nodeOf, labels)));
  });
}

TEST_CASE("the predicted gain equals the change in quality, on every level") {
  forSeeds(400, [](Random& random) {
    const Case drawn = drawProblem(random, 20);
    ScoredGraph scored = buildScoredGraph(drawn.graph.edgeList(), drawn.options.objective);
    const DrawnLevel level = drawLevel(random, std::move(scored.graph), random.below(3));
    const PlainQuality plain(drawn.graph, drawn.options.objective);
    INFO(describe(drawn));
    std::visit([&](const auto& objective) { requireRightGains(objective, level, plain, random); },
               scored.objective);
  });
}

TEST_CASE("an objective refuses a graph that it is not defined on, and says why") {
  const auto build = [](const TestGraph& graph, ObjectiveKind kind) {
    return buildScoredGraph(graph.edgeList(), {kind, {}});
  };
  const TestGraph path{3, {{0, 1}, {1, 2}}};
  const TestGraph negative{3, {{0, 1, 2}, {1, 2, -3}}, true};
  TestGraph sized = path;
  sized.nodeSize = {0.25, 0.5, 0.25};
  CHECK_THROWS_WITH(build(negative, ObjectiveKind::Modularity), mentions("weight[1] is -3"));
  CHECK_THROWS_WITH(build(withWeightsTimes(path, 2), ObjectiveKind::Significance),
                    mentions("unweighted"));
  CHECK_THROWS_WITH(build(sized, ObjectiveKind::Surprise), mentions("nodeSize[0] is 0.25"));
  CHECK_THROWS_WITH(build(sized, ObjectiveKind::ErModularity), mentions("more than 1"));
  CHECK_THROWS_WITH(build(withWeightsTimes(path, 0.75), ObjectiveKind::Cpm),
                    mentions("density is 0.5"));
}

TEST_CASE("the portable logarithm and exponential agree with the platform's") {
  forSeeds(3000, [](Random& random) {
    const double anySize =
        std::ldexp(1 + random.uniform(), static_cast<int>(random.below(2097)) - 1074);
    const double small = std::ldexp(2 * random.uniform() - 1, -static_cast<int>(random.below(60)));
    const double power = 708 * (2 * random.uniform() - 1);
    CAPTURE(anySize, small, power);
    REQUIRE(isWithinUlps(portable::log(anySize), std::log(anySize), 4));
    REQUIRE(isWithinUlps(portable::log(1 + small), std::log(1 + small), 4));
    REQUIRE(isWithinUlps(portable::logOnePlus(small), std::log1p(small), 4));
    const double flow = std::exp(power / 2);
    REQUIRE(isWithinUlps(portable::entropyBalance(-1, 0, 0, flow), -flow * std::log(flow), 6));
    REQUIRE(isWithinUlps(portable::exp(power), std::exp(power), 4));
    REQUIRE(isWithinUlps(portable::exp(small), std::exp(small), 4));
  });
  CHECK(portable::log(1) == 0);
  CHECK(portable::exp(0) == 1);
  CHECK(portable::exp(-kInfinity) == 0);
  CHECK(portable::exp(1000) == kInfinity);
}

TEST_CASE("no objective stands in for another, and no bond for one that is unknown") {
  const Graph graph = buildGraph(separateCliques(2, 3).edgeList());
  CHECK_THROWS_AS(makeObjective(ObjectiveKind::MapEquation, graph.totals, 1), Error);
  const auto bondUnder = [&](ObjectiveKind kind) {
    return bondOf(makeObjective(kind, graph.totals, 0.25), graph.nodes, 0, 1, 1);
  };
  CHECK(bondUnder(ObjectiveKind::Cpm) == 0.75);
  CHECK(bondUnder(ObjectiveKind::Significance) == Approx(std::log(15.0 / 6)));
  CHECK_THROWS_AS(bondUnder(ObjectiveKind::Surprise), Error);
}
