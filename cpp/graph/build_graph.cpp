// Edge list to compressed sparse rows: scale the weights, sort, merge repeats, and mirror.
// The steps are not inlined: an engine optimises each function with a hot loop, and one long
// function would keep it busy for longer than a first call takes.
#include "graph/build_graph.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "graph/mirroring.hpp"
#include "graph/sorted_edges.hpp"
#include "support/ordered_bits.hpp"
#include "support/portable_math.hpp"
#include "support/sorting.hpp"

namespace communities {
namespace {

/// Whole weights are summed as `Count` while twice their total still fits in one.
constexpr double kMaxTotalCount = 1'000'000'000;

/// Fewer odd weights than this share change nothing in how communities form.
constexpr double kUnevenShare = 0.01;
constexpr EdgeIndex kSampleStep = 8;

template <class Keep>
[[gnu::noinline]] void filterEdges(EdgeList& edges, Keep keep) {
  EdgeIndex kept = 0;
  while (kept < edges.edgeCount() && keep(kept)) ++kept;
  for (EdgeIndex edge = kept; edge < edges.edgeCount(); ++edge) {
    if (!keep(edge)) continue;
    edges.source[kept] = edges.source[edge];
    edges.target[kept] = edges.target[edge];
    if (!edges.weight.empty()) edges.weight[kept] = edges.weight[edge];
    ++kept;
  }
  edges.source.shrink(kept);
  edges.target.shrink(kept);
  if (!edges.weight.empty()) edges.weight.shrink(kept);
}

/// Divides the weights by `totals.unit`, without rounding, and returns whether they are whole.
[[gnu::noinline]] bool scaleWeights(Buffer<Weight>& weights, GraphTotals& totals) {
  if (weights.empty()) return true;
  Weight lowest = kInfinity;
  Weight highest = -kInfinity;
  Weight total = 0;
  bool whole = true;
  for (const Weight weight : weights) {
    lowest = std::min(lowest, weight);
    highest = std::max(highest, weight);
    total += std::abs(weight);
    whole &= std::floor(weight) == weight;
  }
  totals.hasNegativeWeights = lowest < 0;
  if (lowest == highest && lowest > 0) {
    totals.unit = lowest;
    weights = {};
    return true;
  }
  if (whole && total <= kMaxTotalCount) return true;
  totals.unit = portable::powerOfTwoUpTo(std::max(highest, -lowest));
  for (Weight& weight : weights) weight /= totals.unit;
  return false;
}

/// The weight between two nodes, by direction.
struct PairWeight {
  Weight upward = 0;
  Weight downward = 0;
};

/// Adds up the repeats `first` to `last` in an order that depends on their values alone.
PairWeight sumRepeats(const SortedEdges& edges, EdgeIndex first, EdgeIndex last, bool once,
                      std::vector<Weight>& scratch) {
  const auto sum = [&](bool reversed) {
    scratch.clear();
    for (EdgeIndex edge = first; edge < last; ++edge) {
      if (SortedEdges::isReversed(edges.keys[edge]) != reversed) continue;
      scratch.push_back(edges.weights.empty() ? 1 : edges.weights[edge]);
    }
    if (once) return scratch.empty() ? 0.0 : 1.0;
    if (scratch.size() > 2) sortNumbers(scratch);
    return std::accumulate(scratch.begin(), scratch.end(), 0.0);
  };
  return {sum(false), sum(true)};
}

/// Whether the edges can be mirrored as they are: undirected, unweighted, no repeats.
[[gnu::noinline]] bool isPlain(const SortedEdges& edges, bool directed) {
  if (directed || !edges.weights.empty()) return false;
  // Equal neighbours in the array are repeats unless a row starts between them.
  EdgeIndex equal = 0;
  for (EdgeIndex edge = 1; edge < edges.keys.size(); ++edge) {
    equal += edges.keys[edge] == edges.keys[edge - 1] ? 1 : 0;
  }
  for (NodeId row = 1; row < edges.offsets.size(); ++row) {
    const EdgeIndex start = edges.offsets[row];
    if (start == edges.offsets[row - 1] || start == edges.keys.size()) continue;
    equal -= edges.keys[start] == edges.keys[start - 1] ? 1 : 0;
  }
  return equal == 0;
}

/// Leaves one entry for each joined pair, and notes what the directions were in `nodes`.
template <class Sum>
[[gnu::noinline]] Buffer<Sum> mergeRepeats(SortedEdges& edges, bool once, NodeWeights& nodes) {
  Buffer<Sum> merged(edges.keys.size());
  std::vector<Weight> scratch;
  EdgeIndex kept = 0;
  EdgeIndex first = 0;
  for (NodeId low = 0; low < nodes.count(); ++low) {
    for (const EdgeIndex rowEnd = edges.offsets[low + 1]; first < rowEnd;) {
      const std::uint32_t key = edges.keys[first];
      const NodeId high = SortedEdges::endOf(key);
      EdgeIndex last = first + 1;
      while (last < rowEnd && SortedEdges::endOf(edges.keys[last]) == high) ++last;
      const Weight single = edges.weights.empty() ? 1 : edges.weights[first];
      const Weight downward = single * static_cast<int>(SortedEdges::isReversed(key));
      const PairWeight pair = last == first + 1 ? PairWeight{single - downward, downward}
                                                : sumRepeats(edges, first, last, once, scratch);
      first = last;
      if (!nodes.outStrength.empty()) {
        nodes.outStrength[low] += pair.upward;
        nodes.inStrength[high] += pair.upward;
        nodes.outStrength[high] += pair.downward;
        nodes.inStrength[low] += pair.downward;
      }
      edges.keys[kept] = key;
      merged[kept] = static_cast<Sum>(pair.upward + pair.downward);
      kept += merged[kept] != 0 ? 1 : 0;
    }
    edges.offsets[low + 1] = kept;
  }
  edges.keys.shrink(kept);
  edges.weights = {};
  const bool allOne =
      std::all_of(merged.begin(), merged.begin() + kept, [](Sum weight) { return weight == 1; });
  merged.shrink(allOne ? 0 : kept);
  return merged;
}

template <class Sum>
[[gnu::noinline]] void measureStrengths(Graph& graph, const Sum* weights) {
  Weight total = 0;
  Weight heaviestEdges = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    Sum incident = weights == nullptr ? graph.degreeOf(node) : 0;
    std::int64_t heaviest = orderedBits(incident > 0 ? 1 : 0);
    const EdgeIndex end = weights == nullptr ? 0 : graph.offsets[node + 1];
#pragma clang loop vectorize(disable)
    for (EdgeIndex entry = graph.offsets[node]; entry < end; ++entry) {
      incident += std::abs(weights[entry]);
      heaviest = std::max(heaviest, orderedBits(weights[entry]));
    }
    heaviestEdges += fromOrderedBits(heaviest);
    graph.nodes.strength[node] = incident + 2 * std::abs(graph.nodes.innerOf(node));
    total += graph.nodes.strength[node];
  }
  graph.totals.weight = total / 2;
  graph.totals.heaviestEdges = heaviestEdges;
}

[[gnu::noinline]] bool hasUnevenWeights(const Graph& graph) {
  const Weight mean = graph.totals.meanEdgeWeight;
  EdgeIndex allowed = kUnevenShare * graph.neighbors.size() / kSampleStep;
  for (EdgeIndex entry = 0; entry < graph.counts.size() + graph.weights.size();
       entry += kSampleStep) {
    const Weight weight = graph.weightAt(entry);
    if ((weight > 2 * mean || 2 * weight < mean) && allowed-- == 0) return true;
  }
  return false;
}

}  // namespace

[[gnu::noinline]] Graph buildGraph(EdgeList edges, Simplify simplify, const Workers& allWorkers) {
  if (simplify != Simplify::Nothing || !edges.weight.empty()) {
    filterEdges(edges, [&](EdgeIndex edge) {
      return edges.weightOf(edge) != 0 &&
             (simplify == Simplify::Nothing || edges.source[edge] != edges.target[edge]);
    });
  }
  const bool once = simplify == Simplify::DropLoopsAndRepeats;
  if (once) edges.weight = {};

  Graph graph;
  graph.totals.directed = edges.directed;

  const bool whole = scaleWeights(edges.weight, graph.totals);
  const Workers workers = allWorkers.forEdges(edges.edgeCount());
  SortedEdges sorted = sortEdges(edges, workers);
  graph.nodes.size.assign(edges.nodeSize.begin(), edges.nodeSize.end());
  graph.totals.size = edges.nodeSize.empty()
                          ? edges.nodeCount
                          : std::accumulate(edges.nodeSize.begin(), edges.nodeSize.end(), 0.0);
  graph.nodes.strength.resize(edges.nodeCount);
  graph.nodes.outStrength.resize(edges.directed ? edges.nodeCount : 0);
  graph.nodes.inStrength.resize(edges.directed ? edges.nodeCount : 0);
  if (isPlain(sorted, edges.directed)) {
    mirror(sorted, Buffer<Count>(), workers, graph);
  } else if (whole) {
    mirror(sorted, mergeRepeats<Count>(sorted, once, graph.nodes), workers, graph);
  } else {
    mirror(sorted, mergeRepeats<Weight>(sorted, once, graph.nodes), workers, graph);
  }
  graph.withAdjacency([&](auto adjacency) { measureStrengths(graph, adjacency.weights); });
  if (!sorted.keys.empty()) graph.totals.meanEdgeWeight = graph.totals.weight / sorted.keys.size();
  graph.totals.hasUnevenWeights = hasUnevenWeights(graph);
  return graph;
}

}  // namespace communities
