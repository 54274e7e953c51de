#pragma once

#include <span>
#include <type_traits>

#include "graph/node_weights.hpp"
#include "support/buffer.hpp"
#include "support/types.hpp"

namespace communities {

/// A graph's edges with their weight type, `Count` or `Weight`, known at compile time.
template <class EdgeWeight>
struct Adjacency {
  using Sum = EdgeWeight;

  const EdgeIndex* offsets;
  const NodeId* neighbors;
  const EdgeWeight* weights;  ///< Null, for whole weights only: every edge weighs 1.
  std::size_t entryCount;

  std::span<const NodeId> neighborsOf(NodeId node) const {
    return {neighbors + offsets[node], neighbors + offsets[node + 1]};
  }

  /// Calls `visit(neighbor, weight)` for each edge of the node.
  template <class Visit>
  [[gnu::always_inline]] void forEachEdge(NodeId node, Visit visit) const {
    const NodeId* neighbor = neighbors + offsets[node];
    const NodeId* const end = neighbors + offsets[node + 1];
    if (std::is_same_v<EdgeWeight, Count> && weights == nullptr) {
      for (; neighbor != end; ++neighbor) visit(*neighbor, EdgeWeight{1});
    } else {
      const EdgeWeight* weight = weights + offsets[node];
      for (; neighbor != end; ++neighbor, ++weight) visit(*neighbor, *weight);
    }
  }

  /// The weight of the node's edges into one community.
  Sum weightTo(NodeId node, const CommunityId* communityOf, CommunityId community) const {
    Sum sum = 0;
    forEachEdge(node, [&](NodeId neighbor, Sum weight) {
      sum += weight * static_cast<Sum>(communityOf[neighbor] == community);
    });
    return sum;
  }

  /// The same for two communities in one scan.
  std::pair<Sum, Sum> weightsTo(NodeId node, const CommunityId* communityOf, CommunityId first,
                                CommunityId second) const {
    Sum toFirst = 0;
    Sum toSecond = 0;
    forEachEdge(node, [&](NodeId neighbor, Sum weight) {
      toFirst += weight * static_cast<Sum>(communityOf[neighbor] == first);
      toSecond += weight * static_cast<Sum>(communityOf[neighbor] == second);
    });
    return {toFirst, toSecond};
  }
};

/// Facts about the input that stay the same on every level of aggregation.
struct GraphTotals {
  Weight weight = 0;          ///< Absolute weight of all edges.
  Weight meanEdgeWeight = 1;  ///< Absolute, over the distinct pairs of nodes that are joined.
  /// The sum of each node's heaviest edge, which no forest outweighs.
  Weight heaviestEdges = 0;
  double size = 0;  ///< Of all nodes.
  /// Weights are stored as multiples of this, so that no product of them overflows or vanishes.
  double unit = 1;
  bool directed = false;
  bool hasNegativeWeights = false;
  /// Whether many pairs differ from the mean by more than the factor of 2 that edges in both
  /// directions make.
  bool hasUnevenWeights = false;
};

/// Compressed sparse rows. Each joined pair stands once in the row of either node, with the summed
/// weight of both directions: objectives see direction only through the nodes' strengths.
/// Self-loops are in `nodes.inner`, not in the rows.
struct Graph {
  Buffer<EdgeIndex> offsets;
  Buffer<NodeId> neighbors;
  Buffer<Count> counts;    ///< The edge weights, where they are all whole and not all 1.
  Buffer<Weight> weights;  ///< The edge weights otherwise.
  NodeWeights nodes;
  GraphTotals totals;

  NodeId nodeCount() const { return nodes.count(); }
  EdgeIndex degreeOf(NodeId node) const { return offsets[node + 1] - offsets[node]; }

  Weight weightAt(EdgeIndex entry) const {
    if (!weights.empty()) return weights[entry];
    return counts.empty() ? 1 : counts[entry];
  }

  /// For code that is not worth compiling for each kind of weight.
  template <class Visit>
  void forEachEdge(NodeId node, Visit visit) const {
    for (EdgeIndex entry = offsets[node]; entry < offsets[node + 1]; ++entry) {
      visit(neighbors[entry], weightAt(entry));
    }
  }

  /// The rows as if every edge weighed 1.
  Adjacency<Count> unweightedAdjacency() const {
    return {offsets.data(), neighbors.data(), nullptr, neighbors.size()};
  }

  Adjacency<Count> wholeAdjacency() const {
    assert(weights.empty());
    return {offsets.data(), neighbors.data(), counts.data(), neighbors.size()};
  }

  Adjacency<Weight> realAdjacency() const {
    assert(!weights.empty() || neighbors.empty());
    return {offsets.data(), neighbors.data(), weights.data(), neighbors.size()};
  }

  /// Calls `use` with the `Adjacency` that suits the weights.
  template <class Use>
  auto withAdjacency(Use use) const {
    if (weights.empty()) return use(wholeAdjacency());
    return use(realAdjacency());
  }

  /// For objectives that are compiled for `realAdjacency` alone.
  void makeWeightsReal() {
    if (!weights.empty()) return;
    Buffer<Weight> real(neighbors.size());
    for (EdgeIndex entry = 0; entry < real.size(); ++entry) real[entry] = weightAt(entry);
    weights = std::move(real);
    counts = {};
  }

  void setEdgeWeights(Buffer<Count> whole) { counts = std::move(whole); }
  void setEdgeWeights(Buffer<Weight> real) { weights = std::move(real); }
};

}  // namespace communities
