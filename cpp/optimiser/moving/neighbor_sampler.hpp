#pragma once

#include "graph/graph.hpp"
#include "support/random.hpp"

namespace communities {

/// Draws one of a node's neighbours in constant time.
class NeighborSampler {
 public:
  /// By weight, an edge of negative weight is never drawn unless the node has no other.
  NeighborSampler(const Graph& graph, bool byWeight);

  /// The node must have a neighbour.
  NodeId draw(NodeId node, Random& random) const {
    EdgeIndex entry = graph_.offsets[node] + random.below(graph_.degreeOf(node));
    if (!slots_.empty()) {
      const Slot& slot = slots_[entry];
      entry = random.uniform() < slot.ownShare ? entry : slot.alias;
    }
    return graph_.neighbors[entry];
  }

 private:
  /// A draw that lands here stands with the probability `ownShare`, and else goes to `alias`.
  struct Slot {
    float ownShare;
    EdgeIndex alias;
  };

  void fillSlots(NodeId node, std::vector<double>& shares);

  const Graph& graph_;
  Buffer<Slot> slots_;
};

}  // namespace communities
