// The methods that are built on Leiden, and those that merge clusters.
#include <algorithm>
#include <cmath>

#include "../support/plain_partition.hpp"
#include "../support/plain_quality.hpp"
#include "../support/promises.hpp"
#include "methods/dendrogram/fast_greedy.hpp"
#include "methods/dendrogram/walktrap.hpp"
#include "methods/layers.hpp"
#include "methods/overlap/overlapping_leiden.hpp"
#include "methods/stability.hpp"
#include "methods/tree/hierarchical_leiden.hpp"
#include "support/error.hpp"
#include "targets.hpp"

namespace communities::testing {
namespace {

Case unconstrained(const Case& call) {
  Case free = withoutStart(call);
  free.options.algorithm = Algorithm::Leiden;
  free.options.bounds = {};
  free.options.levels = false;
  free.options.ensemble = std::min(free.options.ensemble, 2U);
  return free;
}

bool isShare(double value) { return value >= 0 && value <= 1 + 1e-9; }

/// Every `count`-th edge, from `index` on.
TestGraph layerOf(TestGraph graph, std::size_t index, std::size_t count) {
  std::size_t edge = 0;
  std::erase_if(graph.edges, [&](const Edge&) { return edge++ % count != index; });
  return graph;
}

double absoluteWeightOf(const TestGraph& graph) {
  double total = 0;
  for (const Edge& edge : graph.edges) total += std::abs(edge.weight);
  return total;
}

void checkLayers(const Case& call, std::span<const double> weights, bool isScorable) {
  const ObjectiveChoice& objective = call.options.objective;
  const NodeId nodeCount = call.graph.nodeCount;
  const auto makeLayers = [&](bool weighs) {
    std::vector<Layer> layers(weights.size());
    for (std::size_t index = 0; index < layers.size(); ++index) {
      layers[index] = {layerOf(call.graph, index, layers.size()).edgeList(),
                       singletons(nodeCount).groupOf, weighs ? weights[index] : 1,
                       objective.resolution.value_or(1)};
    }
    return layers;
  };
  Monitor monitor;
  const Result shared = leidenMultiplex(makeLayers(true), nodeCount, call.options, monitor);
  const Result sliced =
      leidenTemporal(makeLayers(false), nodeCount, {std::abs(weights[0])}, call.options, monitor);
  require(isNumberedBySize(shared.membership, shared.count), "layers: largest first", call);
  require(sliced.membership.size() == nodeCount * weights.size(), "a label for each copy", call);
  if (!isScorable) return;

  const bool isCpm = objective.kind == ObjectiveKind::Cpm;
  double sum = 0;
  double scale = 0;
  for (std::size_t index = 0; index < weights.size(); ++index) {
    const TestGraph layer = layerOf(call.graph, index, weights.size());
    sum += weights[index] * PlainQuality(layer, objective)(shared.membership) *
           (isCpm ? 1 : absoluteWeightOf(layer));
    scale += std::abs(weights[index]) * absoluteWeightOf(layer);
  }
  const double expected = isCpm || scale == 0 ? sum : sum / scale;
  require(
      std::abs(shared.quality - expected) <= 1e-8 * (1 + std::abs(expected) + (isCpm ? scale : 0)),
      "layers: quality", call);
}

}  // namespace

void fuzzFoundResolution(Bytes& bytes, const Case& call) {
  Case search = call;
  Options& options = search.options;
  if (!hasResolution(options.objective.kind)) return;
  options.objective.resolution.reset();
  options.fitsResolution =
      options.objective.kind == ObjectiveKind::Modularity && bytes.ConsumeBool();
  if (!options.fitsResolution) {
    options.fixed.clear();
    options.bounds = {};
    options.count = bytes.ConsumeIntegralInRange<NodeId>(1, call.graph.nodeCount + 1);
  }
  try {
    checkBothWays(bytes, search, [](const Case& own, bool isScorable) {
      const Result result = own.run();
      require(result.count == own.options.count.value_or(result.count), "the count", own);
      require(result.resolution >= 0 && result.resolution < kInfinity, "a finite resolution", own);
      const std::string broken = isScorable ? brokenPromise(own, result) : "";
      require(broken.empty(), broken, own);
    });
  } catch (const Error& error) {
    require(std::string(error.what()).starts_with("count is"), error.what(), search);
  }
}

void fuzzHierarchy(Bytes& bytes, const Case& call) {
  const double splitAbove = bytes.ConsumeIntegralInRange(1, 6);
  checkBothWays(bytes, unconstrained(call), [&](const Case& own, bool /*isScorable*/) {
    Monitor monitor;
    const ClusterTree tree =
        hierarchicalLeiden(own.graph.edgeList(), own.options, splitAbove, monitor);
    require(tree.memberships[0] == own.run().membership, "level 0 is Leiden's result", own);
    for (std::size_t depth = 1; depth < tree.memberships.size(); ++depth) {
      for (NodeId node = 0; node < own.graph.nodeCount; ++node) {
        const CommunityId above = tree.memberships[depth - 1][node];
        const CommunityId cluster = tree.memberships[depth][node];
        require(
            cluster == above || (tree.parent[cluster] == above && tree.size[above] > splitAbove),
            "clusters nest", own);
      }
    }
    // The same tree, as that of a graph whose nodes were in another order.
    Previous previous{own.graph.edgeList(), tree, singletons(own.graph.nodeCount).groupOf};
    const bool isSame = bytes.ConsumeBool();
    if (!isSame) Random(own.options.seed).shuffle(std::span(previous.nodeNow));
    Options options = own.options;
    options.initial = {};
    const ClusterTree next =
        hierarchicalLeiden(own.graph.edgeList(), options, splitAbove, monitor, std::move(previous));
    require(!isSame || (next.memberships == tree.memberships && next.id == tree.id),
            "without an edit, a tree stays", own);
    const Stability means =
        stability(own.graph.edgeList(), tree.memberships[0], own.options, 2, monitor);
    require(std::all_of(means.node.begin(), means.node.end(), isShare), "stability", own);
  });
}

void fuzzOverlap(Bytes& bytes, const Case& call) {
  if (call.graph.hasNegativeWeights()) return;
  checkBothWays(bytes, unconstrained(call), [](const Case& own, bool /*isScorable*/) {
    Monitor monitor;
    const Cover cover = overlappingLeiden(own.graph.edgeList(), own.options, monitor);
    require(std::all_of(cover.share.begin(), cover.share.end(), isShare), "shares", own);
    const auto holds = [&](CommunityId community, NodeId node) {
      const auto first = cover.communities.begin();
      return std::count(first + cover.offsets[node], first + cover.offsets[node + 1], community) ==
             1;
    };
    for (std::size_t edge = 0; edge < own.graph.edges.size(); ++edge) {
      const CommunityId community = cover.edgeMembership[edge];
      require(holds(community, own.graph.edges[edge].source) ||
                  holds(community, own.graph.edges[edge].target),
              "an edge's community holds an end", own);
    }
  });
}

void fuzzLayers(Bytes& bytes, const Case& call) {
  const ObjectiveKind kind = call.options.objective.kind;
  if (kind != ObjectiveKind::Modularity && kind != ObjectiveKind::Cpm) return;
  std::vector<double> weights(bytes.ConsumeIntegralInRange(1, 4));
  for (double& weight : weights) weight = bytes.PickValueInArray({1.0, 0.5, 0.0, -1.0, 8.0});
  checkBothWays(bytes, unconstrained(call),
                [&](const Case& own, bool isScorable) { checkLayers(own, weights, isScorable); });
}

void fuzzAgglomeration(Bytes& bytes, const Case& call) {
  if (call.graph.hasNegativeWeights()) return;
  const auto steps = bytes.ConsumeIntegralInRange<std::uint32_t>(1, 6);
  checkBothWays(bytes, call, [&](const Case& own, bool isScorable) {
    Monitor monitor;
    for (const DividedGraph& tree :
         {fastGreedy(own.graph.edgeList(), std::nullopt, steps % 2 == 0, monitor),
          walktrap(own.graph.edgeList(), std::nullopt, steps, monitor)}) {
      require(isConnected(pairWeights(own.graph), tree.cut.membership), "connected", own);
      const PlainQuality modularity(own.graph, {});
      const NodeId nodeCount = own.graph.nodeCount;
      for (NodeId merges = 0; isScorable && merges <= tree.dendrogram.left.size(); ++merges) {
        const double other =
            modularity(cutDendrogram(tree.dendrogram, nodeCount, nodeCount - merges));
        require(other <= tree.cut.modularity + 1e-9, "no cut beats the best", own);
      }
    }
  });
}

}  // namespace communities::testing
