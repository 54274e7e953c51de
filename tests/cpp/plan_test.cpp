#include "generators/planted_partition.hpp"
#include "graph/build_graph.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/presets.hpp"
#include "support/property.hpp"
#include "support/search.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

constexpr NodeId kManyNodes = 2048;

EdgeList groupedEdges(double nodeCount, double degree) {
  return plantedPartition({nodeCount, 32, degree, 0.2}).edges;
}

/// Every `step`th edge weighs 9, and the others 1.
Graph withHeavyEdges(EdgeList edges, EdgeIndex step = 4) {
  edges.weight.resize(edges.edgeCount());
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    edges.weight[edge] = edge % step == 0 ? 9 : 1;
  }
  return buildGraph(std::move(edges));
}

/// Every node gets a leaf.
Graph withLeaves(EdgeList edges) {
  const EdgeIndex first = edges.edgeCount();
  edges.allocate(first + edges.nodeCount, false);
  for (NodeId node = 0; node < edges.nodeCount; ++node) {
    edges.source[first + node] = node;
    edges.target[first + node] = edges.nodeCount + node;
  }
  edges.nodeCount *= 2;
  return buildGraph(std::move(edges));
}

bool costsQuality(const Shortcuts& shortcuts) {
  return shortcuts.trustsOpening || shortcuts.briefRevisitShare > 0 || shortcuts.gainToRefine > 0 ||
         shortcuts.roughLevels > 0 || shortcuts.gainToGoOn > 0;
}

}  // namespace

TEST_CASE("each kind of call and graph gets its preset") {
  const Graph dense = buildGraph(groupedEdges(kManyNodes, 14));
  const Graph sparse = buildGraph(groupedEdges(kManyNodes, 6));
  const Graph small = buildGraph(groupedEdges(kManyNodes - 1, 14));
  const Graph uneven = withHeavyEdges(groupedEdges(kManyNodes, 14));
  constexpr Algorithm kLouvain = Algorithm::Louvain;

  CHECK(presetFor({}, dense) == Preset::QuickLeiden);
  CHECK(presetFor({}, sparse) == Preset::QuickLeiden);
  CHECK(presetFor({.iterations = 2}, dense) == Preset::QuickLeiden);
  CHECK(presetFor({.objective = ObjectiveKind::SignedModularity}, dense) == Preset::QuickLeiden);
  CHECK(presetFor({.iterations = 1}, dense) == Preset::EarlyLeiden);
  CHECK(presetFor({.order = Order::Natural}, dense) == Preset::EarlyLeiden);
  CHECK(presetFor({.objective = ObjectiveKind::MapEquation}, uneven) == Preset::EarlyLeiden);
  CHECK(presetFor({.algorithm = kLouvain}, dense) == Preset::QuickLouvain);
  CHECK(presetFor({.algorithm = kLouvain, .order = Order::Natural}, dense) == Preset::EarlyLouvain);
  CHECK(presetFor({.algorithm = kLouvain}, sparse) == Preset::Patient);
  CHECK(presetFor({}, small) == Preset::Patient);
  CHECK(presetFor({}, uneven) == Preset::QuickLeiden);
  CHECK(presetFor({.iterations = 2}, uneven) == Preset::Patient);
  CHECK(presetFor({.algorithm = kLouvain}, uneven) == Preset::Patient);
  const Graph nearlyEven = withHeavyEdges(groupedEdges(kManyNodes, 14), kNone);
  CHECK(presetFor({.algorithm = kLouvain}, nearlyEven) == Preset::QuickLouvain);
  CHECK(presetFor({.objective = ObjectiveKind::Cpm}, dense) == Preset::Patient);
  CHECK(presetFor({.moves = Moves::RandomNeighbor}, dense) == Preset::PatientDraws);
}

TEST_CASE("every plan keeps to what the caller asked for") {
  const Graph graphs[] = {buildGraph(groupedEdges(kManyNodes, 14)), buildGraph(groupedEdges(64, 6)),
                          withHeavyEdges(groupedEdges(kManyNodes, 6))};
  forSeeds(500, [&](Random& random) {
    const Wishes wishes{
        oneOf(random, {Algorithm::Leiden, Algorithm::Louvain}),
        oneOf(random, {ObjectiveKind::Modularity, ObjectiveKind::Cpm, ObjectiveKind::MapEquation}),
        oneOf(random, {Moves::Best, Moves::Best, Moves::RandomThenBest}),
        oneOf(random, {Order::Random, Order::Natural}),
        oneOf<std::optional<std::uint32_t>>(random, {std::nullopt, 1, 3, kUntilStable}),
        oneOf<std::optional<double>>(random, {std::nullopt, std::nullopt, 0, 0.3})};
    const Plan plan = planFor(wishes, graphs[random.below(3)]);
    const Shortcuts& shortcuts = plan.shortcutsOn(kManyNodes);

    if (wishes.iterations) REQUIRE((plan.iterations == wishes.iterations && plan.leastGain == 0));
    if (wishes.tolerance) REQUIRE((plan.tolerance == wishes.tolerance && !costsQuality(shortcuts)));
    if (wishes.order == Order::Natural) {
      REQUIRE((shortcuts.openingOrder == OpeningOrder::AsUsual && !costsQuality(shortcuts)));
      REQUIRE(evolutionPlan(plan).shortcuts.openingOrder == OpeningOrder::AsUsual);
    }
    if (wishes.objective != ObjectiveKind::Modularity) REQUIRE(!costsQuality(shortcuts));
    // Only a later run makes up for a brief phase, and only Leiden connects a rough run's result.
    if (shortcuts.briefRevisitShare > 0 || shortcuts.roughLevels > 0) {
      REQUIRE((plan.iterations > 1 && wishes.algorithm == Algorithm::Leiden));
    }
    REQUIRE(!costsQuality(plan.shortcutsOn(kManyNodes - 1)));
    REQUIRE(!costsQuality(evolutionPlan(plan).shortcuts));
    REQUIRE(evolutionPlan(plan).tolerance <= plan.tolerance);
  });
}

TEST_CASE("default Leiden goes by its gains on any graph") {
  for (const double nodeCount : {64.0, 1.0 * kManyNodes}) {
    const Plan plan = planFor({}, withHeavyEdges(groupedEdges(nodeCount, 6)));
    CHECK(plan.iterations == kUntilStable);
    // tests/node/default-plan.test.mjs holds the default to this loss, and the manual names it.
    CHECK(plan.leastGain == 0.0012);
  }
}

TEST_CASE("an opening is brief on little gain only where the upper levels can be made again") {
  const auto shortcutsOf = [](const Graph& graph) { return planFor({}, graph).shortcuts; };
  const Shortcuts strict = shortcutsOf(buildGraph(groupedEdges(kManyNodes, 14)));
  CHECK(strict.gainToMergeAgain == kInfinity);

  for (const Graph& graph :
       {withHeavyEdges(groupedEdges(kManyNodes, 14)), withLeaves(groupedEdges(kManyNodes, 14))}) {
    const Shortcuts lenient = shortcutsOf(graph);
    CHECK(lenient.briefGainPerNode < strict.briefGainPerNode);
    CHECK(lenient.gainToMergeAgain < kInfinity);
  }
}

TEST_CASE("a moving phase hurries as its plan says, whatever the graph") {
  const ScoredGraph scored = buildScoredGraph(groupedEdges(256, 14), {});
  const auto evaluationsUnder = [&](const Plan& plan) {
    Search search = searchFor(scored, {});
    search.settings.plan = plan;
    Membership labels = singletons(scored.graph.nodeCount()).groupOf;
    moveToBest(search, scored.graph, labels);
    return search.stats.evaluations;
  };
  const Shortcuts brief{.briefRevisitShare = 0.1};
  const double whole = evaluationsUnder({});
  CHECK(evaluationsUnder({.tolerance = 0.9}) < whole);
  CHECK(evaluationsUnder({.shortcutsFrom = 256, .shortcuts = brief}) < whole);
  CHECK(evaluationsUnder({.shortcutsFrom = 257, .shortcuts = brief}) == whole);
}
