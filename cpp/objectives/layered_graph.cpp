#include "objectives/layered_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"
#include "support/error.hpp"
#include "support/sorting.hpp"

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
    const std::size_t first = isCpm_ ? firstMassFor(layer) : masses_.size();
    const bool isFolded = first < masses_.size();
    for (NodeId node = 0; node < own.nodeCount(); ++node) {
      const Mass mass = massOf(own, node);
      if (mass.out + mass.in == 0) continue;
      if (isFolded) {
        masses_[first + node].in += scale;
      } else {
        masses_.push_back({layerCount_, mass.out, scale * mass.in});
        ownerOf_.push_back(layer.nodeOf[node]);
      }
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
  /// Under CPM, layers of the same plain nodes share one set of masses, however many they are.
  std::size_t firstMassFor(const Layer& layer) {
    const Membership& nodeOf = layer.nodeOf;
    const bool isPlain =
        layer.edges.nodeSize.empty() && nodeOf == singletons(nodeOf.size()).groupOf;
    if (!isPlain) return masses_.size();
    if (nodeOf.size() >= firstMassOfCount_.size())
      firstMassOfCount_.resize(nodeOf.size() + 1, kNone);
    std::uint32_t& first = firstMassOfCount_[nodeOf.size()];
    if (first == kNone) first = masses_.size();
    return first;
  }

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
  std::vector<std::uint32_t> firstMassOfCount_;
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

void dropBareNodes(Layer& layer) {
  EdgeList& edges = layer.edges;
  std::vector<double> ends(edges.source.begin(), edges.source.end());
  ends.insert(ends.end(), edges.target.begin(), edges.target.end());
  sortNumbers(ends);
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  for (Buffer<NodeId>* const column : {&edges.source, &edges.target}) {
    for (NodeId& end : *column)
      end = std::lower_bound(ends.begin(), ends.end(), end) - ends.begin();
  }
  const Membership kept(ends.begin(), ends.end());
  layer.nodeOf = layer.nodeOf.empty() ? kept : expand(kept, layer.nodeOf);
  edges.nodeCount = kept.size();
  edges.nodeSize = {};
}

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
