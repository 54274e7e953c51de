// The steps that only graphs with many nodes take.
#include <map>
#include <numeric>

#include "graph/build_graph.hpp"
#include "graph/locality.hpp"
#include "support/property.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

TestGraph grid(NodeId side) {
  TestGraph graph{side * side};
  for (NodeId node = 0; node < graph.nodeCount; ++node) {
    if (node % side > 0) graph.edges.push_back({node - 1, node});
    if (node >= side) graph.edges.push_back({node - side, node});
  }
  return graph;
}

TestGraph withShuffledIds(TestGraph graph, Random& random) {
  Membership ids(graph.nodeCount);
  std::iota(ids.begin(), ids.end(), 0);
  random.shuffle(std::span(ids));
  for (Edge& edge : graph.edges) edge = {ids[edge.source], ids[edge.target], edge.weight};
  return graph;
}

Membership newIdsOf(const TestGraph& graph) {
  EdgeList edges = graph.edgeList();
  return renumberForLocality(edges);
}

}  // namespace

TEST_CASE("only a large graph whose ids are in no order is renumbered, and then is in order") {
  Random random(1);
  CHECK(!lacksLocality(grid(200).edgeList()));
  CHECK(!lacksLocality(withShuffledIds(grid(100), random).edgeList()));
  EdgeList edges = withShuffledIds(grid(200), random).edgeList();
  REQUIRE(lacksLocality(edges));
  renumberForLocality(edges);
  CHECK(!lacksLocality(edges));
}

TEST_CASE("renumbering gives the same graph under other ids") {
  forSeeds(200, [](Random& random) {
    const TestGraph raw = drawGraph(random, 60, ObjectiveKind::Cpm);
    EdgeList edges = raw.edgeList();
    Membership idOf = renumberForLocality(edges);
    for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
      REQUIRE(edges.source[edge] == idOf[raw.edges[edge].source]);
      REQUIRE(edges.target[edge] == idOf[raw.edges[edge].target]);
    }
    REQUIRE(edges.target.size() == raw.edges.size());
    std::sort(idOf.begin(), idOf.end());
    for (NodeId node = 0; node < raw.nodeCount; ++node) REQUIRE(idOf.at(node) == node);
  });
}

TEST_CASE("the new ids depend only on which nodes are joined") {
  forSeeds(100, [](Random& random) {
    TestGraph raw = withShuffledIds(grid(2 + random.below(10)), random);
    const Membership asDrawn = newIdsOf(raw);
    raw.weighted = true;
    for (int extra = 0; extra < 10; ++extra) {
      const Edge repeated = raw.edges[random.below(raw.edges.size())];
      const NodeId node = random.below(raw.nodeCount);
      raw.edges.push_back({repeated.target, repeated.source, repeated.weight});
      raw.edges.push_back({node, node, 2});
      raw.edges.push_back({node, random.below(raw.nodeCount), 0});
    }
    random.shuffle(std::span(raw.edges));
    REQUIRE(newIdsOf(raw) == asDrawn);
  });
}

TEST_CASE("rows that are built by buckets are sorted, and hold the summed weights") {
  Random random(2);
  // Around a power of two the keys change their width, and the last bucket is full or nearly empty.
  for (const NodeId nodeCount : {400'000U, 524'287U, 524'288U, 524'289U, 4'200'000U}) {
    TestGraph raw{nodeCount, {{0, nodeCount - 1}}, chance(random, 0.6), chance(random, 0.5)};
    std::map<std::pair<NodeId, NodeId>, double> expected;
    for (int edge = 0; edge < 21'000; ++edge) {
      const NodeId source = chance(random, 0.3) ? nodeCount - 1 : random.below(nodeCount);
      const NodeId target = random.below(chance(random, 0.3) ? 20 : nodeCount);
      raw.edges.push_back({source, target, raw.weighted ? 0.5 + random.below(4) : 1});
    }
    for (const auto& [source, target, weight] : raw.edges) {
      if (source == target) continue;
      expected[{source, target}] += weight;
      expected[{target, source}] += weight;
    }
    for (const std::uint32_t threads : {1, 3}) {
      Team team(threads);
      const Graph graph = buildGraph(raw.edgeList(), Simplify::Nothing, Workers(team));
      REQUIRE(graph.neighbors.size() == expected.size());
      EdgeIndex entry = 0;
      for (const auto& [ends, weight] : expected) {
        REQUIRE((graph.offsets[ends.first] <= entry && entry < graph.offsets[ends.first + 1]));
        REQUIRE(graph.neighbors[entry] == ends.second);
        REQUIRE(graph.weightAt(entry++) * graph.totals.unit == weight);
      }
    }
  }
}
