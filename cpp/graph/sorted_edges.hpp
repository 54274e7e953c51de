#pragma once

#include <vector>

#include "graph/edge_list.hpp"
#include "support/workers.hpp"

namespace communities {

/// Edges in rows by their lower end, each row sorted by the higher end. Repeats stand together.
struct SortedEdges {
  std::vector<EdgeIndex> offsets;
  /// Twice the higher end, plus 1 where a directed edge runs from the higher end to the lower.
  Buffer<std::uint32_t> keys;
  Buffer<Weight> weights;  ///< Empty: every edge weighs 1.
  /// Scratch space of the sort, twice as long as the edges. The rows of the graph take it over.
  Buffer<NodeId> spare = {};

  static NodeId endOf(std::uint32_t key) { return key >> 1U; }
  static bool isReversed(std::uint32_t key) { return (key & 1U) != 0; }
};

/// Counts the keys from `begin` to `end` by the end that they hold, less its `shift` lowest bits.
void countEnds(const std::uint32_t* keys, EdgeIndex begin, EdgeIndex end, EdgeIndex* counts,
               std::uint32_t shift = 0);

/// Sorts in linear time, and takes over the arrays of `edges`.
SortedEdges sortEdges(EdgeList& edges, const Workers& workers);

}  // namespace communities
