#pragma once

#include <optional>

#include "live/state.hpp"

namespace communities::live {

/// As the weight of an edge to remove: all that the pair has.
inline constexpr Weight kWholePair = -1;

/// While all weights add up to no more than this, no sum of them overflows.
inline constexpr Weight kMostTotalWeight = 1e307;

/// One update. The caller numbers the nodes, and may give a dropped node's number to a new one in a
/// later update. Weights are finite and not negative.
struct Edits {
  EdgeList removedEdges = {};
  std::vector<NodeId> emptiedNodes = {};  ///< They lose their edges.
  std::vector<NodeId> droppedNodes = {};  ///< Those of them that go.
  std::vector<NodeId> newNodes = {};
  EdgeList addedEdges = {};
};

/// Why an update was not made.
struct Refusal {
  enum class Kind { Removal, Overflow };

  Kind kind;
  EdgeIndex edge;  ///< Its place among the removed or the added edges.
  Weight weight;   ///< For a removal, what the pair weighed by then.
};

/// What an update did to the graph.
struct Impact {
  std::size_t changedPairs = 0;
  Weight changedWeight = 0;
  /// The ends of the edges that a community lost, or that tie it to another.
  std::vector<NodeId> unsettledEnds = {};
};

/// The first edge that takes the total past the limit, or `kNone`.
EdgeIndex findOverflow(const EdgeList& edges, Weight total);

/// Changes the graph, and no node's community. A refusal leaves no trace.
std::optional<Refusal> applyEdits(State& state, const Edits& edits, Impact& impact);

}  // namespace communities::live
