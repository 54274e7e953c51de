// Two stable sorts: by the higher end, then by the lower. This is what makes results
// independent of the order in which a caller lists the edges.
#include "graph/sorted_edges.hpp"

#include <algorithm>

#include "graph/bucket_sort.hpp"
#include "support/pieces.hpp"

namespace communities {
namespace {

/// Rewrites each edge in place as (key, lower end).
void orientEdges(EdgeList& edges, const Workers& workers) {
  workers.forEachSlice(edges.edgeCount(), workers.count(), [&](Slice slice, std::uint32_t) {
    forEachIndex(slice.begin, slice.end,
                 [keys = edges.source.data(), lows = edges.target.data(),
                  directed = edges.directed ? 1U : 0U](EdgeIndex edge) {
                   const NodeId source = keys[edge];
                   const NodeId target = lows[edge];
                   lows[edge] = std::min(source, target);
                   keys[edge] = 2 * std::max(source, target) + (source > target ? directed : 0);
                 });
  });
}

[[gnu::noinline]] bool areInOrder(const EdgeList& oriented) {
  // Chunks keep the inner loop free of exits, so that it vectorises, and still stop early.
  constexpr EdgeIndex kChunk = 4096;
  const NodeId* const lows = oriented.target.data();
  const std::uint32_t* const keys = oriented.source.data();
  for (EdgeIndex first = 1; first < oriented.edgeCount(); first += kChunk) {
    std::uint32_t descents = 0;
    for (EdgeIndex at = first, end = std::min(first + kChunk, oriented.edgeCount()); at < end;
         ++at) {
      const bool highFalls = SortedEdges::endOf(keys[at]) < SortedEdges::endOf(keys[at - 1]);
      descents += lows[at] < lows[at - 1] + static_cast<NodeId>(highFalls) ? 1 : 0;
    }
    if (descents > 0) return false;
  }
  return true;
}

/// The row offsets of edges that are in order already.
[[gnu::noinline]] std::vector<EdgeIndex> findRows(std::span<const NodeId> lows, NodeId rowCount) {
  std::vector<EdgeIndex> offsets(rowCount + 1);
  for (EdgeIndex edge = 0, end = lows.size(); edge < end; ++edge) {
    offsets[lows[edge] + 1] = edge + 1;
  }
  for (NodeId row = 0; row < rowCount; ++row) {
    offsets[row + 1] = std::max(offsets[row + 1], offsets[row]);
  }
  return offsets;
}

}  // namespace

void countEnds(const std::uint32_t* keys, EdgeIndex begin, EdgeIndex end, EdgeIndex* counts,
               std::uint32_t shift) {
  forEachIndex(begin, end, [keys, counts, shift](EdgeIndex at) {
    ++counts[SortedEdges::endOf(keys[at]) >> shift];
  });
}

SortedEdges sortEdges(EdgeList& edges, const Workers& workers) {
  orientEdges(edges, workers);
  const bool inOrder = areInOrder(edges);
  const EdgeIndex edgeCount = edges.edgeCount();
  SortedEdges sorted{{}, std::move(edges.source), std::move(edges.weight), std::move(edges.target)};
  sorted.spare.resize(2 * edgeCount);
  const NodeId* const lows = sorted.spare.data();
  if (inOrder) {
    sorted.offsets = findRows({lows, edgeCount}, edges.nodeCount);
    return sorted;
  }

  Buffer<Weight> spareWeights(sorted.weights.size());
  const Columns byLowerEnd{sorted.keys.data(), sorted.weights.data()};
  const Columns byHigherEnd{sorted.spare.data() + edgeCount, spareWeights.data()};
  const BucketSort buckets(edgeCount, edges.nodeCount, workers);
  const std::vector<EdgeIndex> rows =
      buckets.sort(byLowerEnd, byHigherEnd, [&](Slice slice, auto visit) {
        forEachIndex(slice.begin, slice.end,
                     [visit, lows](EdgeIndex edge) { visit(edge, lows[edge]); });
      });
  sorted.offsets = buckets.sort(byHigherEnd, byLowerEnd, [&](Slice slice, auto visit) {
    const auto rowsFrom = [&](EdgeIndex edge) -> NodeId {
      return std::lower_bound(rows.begin(), rows.end(), edge) - rows.begin();
    };
    const NodeId first = std::max<NodeId>(rowsFrom(slice.begin), 1) - 1;
    forEachRow(first, rowsFrom(slice.end), [visit, slice, starts = rows.data()](NodeId high) {
      const EdgeIndex end = std::min(slice.end, starts[high + 1]);
      for (EdgeIndex edge = std::max(slice.begin, starts[high]); edge < end; ++edge) {
        visit(edge, high);
      }
    });
  });
  return sorted;
}

}  // namespace communities
