#include "objectives/layered_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

[[noreturn]] void failToSum() {
  fail(ErrorCode::InvalidGraph, {"The layers' weights, sizes and resolutions are too large to be "
                                 "multiplied. Scale them down."});
}

void appendLayers(EdgeList& sum, std::span<const Layer> layers) {
  EdgeIndex next = sum.edgeCount();
  double total = next;
  for (const Layer& layer : layers) total += layer.edges.edgeCount();
  if (total > kMaxEdges) {
    fail(ErrorCode::TooLarge,
         {"The layers have ", total, " edges together, but the limit is ", kMaxEdges, "."});
  }
  sum.allocate(total, true);
  for (const auto& [edges, nodeOf, layerWeight, resolution] : layers) {
    for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
      const Weight weight = layerWeight * edges.weightOf(edge);
      if (!std::isfinite(weight)) failToSum();
      sum.setEdge(next++, nodeOf[edges.source[edge]], nodeOf[edges.target[edge]], weight);
    }
  }
}

/// Gathers each layer's masses in the units of the summed graph.
class MassCollector {
 public:
  MassCollector(Graph& sum, bool isCpm) : sum_(sum), isCpm_(isCpm) {}

  /// Returns the layer's absolute weight.
  Weight add(const Layer& layer) {
    const Graph own = buildGraph(layer.edges.copy());
    const GraphTotals& totals = own.totals;
    const double unit = totals.weight > 0 ? layer.weight * totals.unit / sum_.totals.unit : 0;
    const double perPair = edgesPerPair(totals) / 2 * layer.weight / sum_.totals.unit;
    const double scale = layer.resolution * (isCpm_ ? perPair : unit / totals.weight);
    // A bond's rounding error follows the numbers before the layers cancel each other.
    const double reach = std::abs(scale) * (isCpm_ ? totals.size : totals.weight);
    for (NodeId node = 0; node < own.nodeCount(); ++node) {
      const Mass mass = massOf(own, node);
      if (mass.out + mass.in == 0) continue;
      masses_.push_back({layerCount_, mass.out, scale * mass.in});
      ownerOf_.push_back(layer.nodeOf[node]);
      if (isCpm_) selfPairs_ += scale * mass.in;
      Weight& magnitude = sum_.nodes.strength[layer.nodeOf[node]];
      magnitude += std::abs(unit) * own.nodes.strength[node] + reach * (mass.out + mass.in);
      if (!std::isfinite(magnitude * totals.size)) failToSum();
    }
    ++layerCount_;
    // Either makes a bond positive where no positive weight joins the two sets.
    sum_.totals.hasNegativeWeights |= layer.weight < 0;
    return std::abs(unit) * totals.weight;
  }

  double selfPairs() const { return selfPairs_; }
  MassTable table() { return tabulateMasses(masses_, std::move(ownerOf_), sum_.nodeCount()); }

 private:
  Mass massOf(const Graph& graph, NodeId node) const {
    const NodeWeights& nodes = graph.nodes;
    if (isCpm_) return {0, nodes.sizeOf(node), nodes.sizeOf(node)};
    if (graph.totals.directed) return {0, nodes.outStrength[node], nodes.inStrength[node]};
    return {0, nodes.strength[node] / 2, nodes.strength[node] / 2};
  }

  Graph& sum_;
  bool isCpm_;
  std::vector<Mass> masses_;
  Membership ownerOf_;
  std::uint32_t layerCount_ = 0;
  double selfPairs_ = 0;
};

Layer layerOfSign(const EdgeList& edges, double sign) {
  Layer layer{edges.copy(), singletons(edges.nodeCount).groupOf, sign};
  EdgeIndex kept = 0;
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    const Weight weight = sign * edges.weight[edge];
    if (weight > 0) layer.edges.setEdge(kept++, edges.source[edge], edges.target[edge], weight);
  }
  layer.edges.allocate(kept, true);
  return layer;
}

}  // namespace

ScoredGraph buildLayeredGraph(std::span<const Layer> layers, EdgeList frame, ObjectiveKind kind,
                              const Workers& workers) {
  const Buffer<Weight> linkWeights = Buffer<Weight>::copyOf(frame.weight.view());
  appendLayers(frame, layers);
  Graph graph = buildGraph(std::move(frame), Simplify::Nothing, workers);
  graph.makeWeightsReal();

  const bool isCpm = kind == ObjectiveKind::Cpm;
  MassCollector masses(graph, isCpm);
  GraphTotals& totals = graph.totals;
  totals.weight = 0;
  for (const Weight weight : linkWeights) totals.weight += weight / totals.unit;
  for (const Layer& layer : layers) totals.weight += masses.add(layer);
  graph.nodes.masses = masses.table();
  const double share = totals.weight > 0 ? 1 / totals.weight : 0;
  const Layered objective(1, isCpm ? totals.unit : share, masses.selfPairs());
  return {std::move(graph), objective, std::nullopt};
}

ScoredGraph buildSignedGraph(EdgeList edges, const Workers& workers) {
  const Layer layers[] = {layerOfSign(edges, 1), layerOfSign(edges, -1)};
  edges.allocate(0, false);
  edges.directed = false;
  return buildLayeredGraph(layers, std::move(edges), ObjectiveKind::Modularity, workers);
}

}  // namespace communities
