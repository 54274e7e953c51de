#pragma once

#include "support/buffer.hpp"
#include "support/types.hpp"

namespace communities {

/// A graph as callers give and get it. Ids are below `nodeCount`, and all numbers are finite.
struct EdgeList {
  Buffer<NodeId> source = {};
  Buffer<NodeId> target = {};
  Buffer<Weight> weight = {};    ///< Empty: every edge weighs 1.
  Buffer<double> nodeSize = {};  ///< Empty: every node has size 1.
  NodeId nodeCount = 0;
  bool directed = false;

  EdgeIndex edgeCount() const { return static_cast<EdgeIndex>(source.size()); }
  Weight weightOf(EdgeIndex edge) const { return weight.empty() ? 1 : weight[edge]; }

  EdgeList copy() const;

  /// Makes room for exactly so many edges, and keeps those that fit.
  void allocate(EdgeIndex count, bool weighted);

  /// A list without weights ignores `edgeWeight`.
  void setEdge(EdgeIndex edge, NodeId from, NodeId to, Weight edgeWeight) {
    source[edge] = from;
    target[edge] = to;
    if (!weight.empty()) weight[edge] = edgeWeight;
  }
};

/// 0 if there is none.
NodeId largestId(std::span<const NodeId> ids);

}  // namespace communities
