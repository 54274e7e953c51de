// A stable counting sort of edges into rows. On a vast graph, writing each edge straight to its row
// would miss the cache every time. There the edges first go to a few hundred buckets of consecutive
// rows, and each bucket is then sorted within the cache. Elsewhere each row is its own bucket.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "graph/row_cursors.hpp"
#include "graph/sorted_edges.hpp"
#include "support/pieces.hpp"

namespace communities {

/// The arrays of `SortedEdges`, wherever they lie.
struct Columns {
  std::uint32_t* keys;
  Weight* weights;
};

class BucketSort {
 public:
  BucketSort(EdgeIndex edgeCount, NodeId nodeCount, const Workers& workers)
      : edgeCount_(edgeCount),
        nodeCount_(nodeCount),
        workers_(workers),
        keyBits_(std::bit_width(nodeCount) + 1),
        rowBits_(nodeCount < kNodesWorthBuckets
                     ? 0
                     : std::min(32 - keyBits_, keyBits_ - 1 - kBucketBits)),
        bucketCount_((nodeCount + (1U << rowBits_) - 1) >> rowBits_) {}

  /// Files each entry of `from` under the end that its key holds, and puts its other end, which
  /// `forEachEntry(slice, visit)` passes to `visit(entry, otherEnd)`, in the key instead. Returns
  /// the offsets of the rows.
  template <class ForEachEntry>
  std::vector<EdgeIndex> sort(Columns from, Columns into, ForEachEntry forEachEntry) const {
    RowCursors cursors(workers_, bucketCount_);
    std::vector<EdgeIndex> starts = startBuckets(from.keys, cursors);
    workers_.forEachSlice(edgeCount_, cursors.sliceCount(), [&](Slice slice, std::uint32_t) {
      forEachEntry(
          slice, [from, into, next = cursors.of(slice), rowBits = rowBits_,
                  rowFactor = rowBits_ > 0 ? 1U << keyBits_ : 0](EdgeIndex entry, NodeId otherEnd) {
            const std::uint32_t key = from.keys[entry];
            const NodeId row = SortedEdges::endOf(key);
            const EdgeIndex slot = next[row >> rowBits]++;
            // The bits that a key leaves free hold the low bits of its row.
            into.keys[slot] = row * rowFactor + 2 * otherEnd + (key & 1U);
            if (from.weights != nullptr) into.weights[slot] = from.weights[entry];
          });
    });
    if (rowBits_ > 0) return sortBuckets(into, starts);
    return starts;
  }

 private:
  /// On fewer nodes, the second step costs more than it saves.
  static constexpr NodeId kNodesWorthBuckets = 400'000;
  /// A core's own cache holds a line for each of so many buckets' ends.
  static constexpr std::uint32_t kBucketBits = 9;

  std::vector<EdgeIndex> startBuckets(const std::uint32_t* keys, RowCursors& cursors) const;
  std::vector<EdgeIndex> sortBuckets(Columns edges, std::span<const EdgeIndex> starts) const;

  EdgeIndex edgeCount_;
  NodeId nodeCount_;
  Workers workers_;
  std::uint32_t keyBits_;
  std::uint32_t rowBits_;  ///< A bucket has 2 to the power of this many rows.
  std::uint32_t bucketCount_;
};

}  // namespace communities
