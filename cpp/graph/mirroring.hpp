#pragma once

#include <algorithm>

#include "graph/graph.hpp"
#include "graph/row_cursors.hpp"
#include "graph/sorted_edges.hpp"
#include "support/pieces.hpp"

namespace communities {

/// Fills the rows of `graph` from pairs without repeats: each goes in the rows of both its nodes,
/// which come out sorted, and self-loops go to `nodes.inner`. No `pairWeights` means all are 1.
template <class Sum>
void mirror(SortedEdges& pairs, const Buffer<Sum>& pairWeights, const Workers& workers,
            Graph& graph) {
  const NodeId nodeCount = graph.nodeCount();
  const EdgeIndex* const rows = pairs.offsets.data();
  const std::uint32_t* const keys = pairs.keys.data();
  const bool weighted = !pairWeights.empty();
  const auto loopsOf = [rows, keys](NodeId node) -> EdgeIndex {
    return rows[node] < rows[node + 1] && SortedEdges::endOf(keys[rows[node]]) == node ? 1 : 0;
  };

  RowCursors cursors(workers, nodeCount);
  const auto forEachRowRange = [&](auto task) {
    workers.forEachSlice(pairs.keys.size(), cursors.sliceCount(), [&](Slice slice, std::uint32_t) {
      const auto rowAt = [&](EdgeIndex pair) -> NodeId {
        return std::lower_bound(rows, rows + nodeCount, pair) - rows;
      };
      task(rowAt(slice.begin), rowAt(slice.end), cursors.of(slice));
    });
  };

  forEachRowRange([&](NodeId first, NodeId end, EdgeIndex* counts) {
    countEnds(keys, rows[first], rows[end], counts);
  });
  graph.offsets = Buffer<EdgeIndex>(nodeCount + 1);
  cursors.startRows(graph.offsets.data(), [&](NodeId node) {
    const EdgeIndex loops = loopsOf(node);
    if (loops > 0) {
      graph.nodes.inner.resize(nodeCount);
      graph.nodes.inner[node] = weighted ? pairWeights[rows[node]] : 1;
    }
    // A loop was counted as a lower neighbour too.
    return rows[node + 1] - rows[node] - 2 * loops;
  });

  graph.neighbors = std::move(pairs.spare);
  graph.neighbors.shrink(graph.offsets[nodeCount]);
  Buffer<Sum> weights(weighted ? graph.neighbors.size() : 0);
  forEachRowRange([&](NodeId first, NodeId end, EdgeIndex* next) {
    forEachRow(first, end,
               [=, offsets = graph.offsets.data(), neighbors = graph.neighbors.data(),
                from = pairWeights.data(), into = weights.data()](NodeId low) {
                 const EdgeIndex rowEnd = rows[low + 1];
                 EdgeIndex pair = rows[low] + loopsOf(low);
                 for (EdgeIndex slot = offsets[low + 1] - (rowEnd - pair); pair < rowEnd;
                      ++pair, ++slot) {
                   const NodeId high = SortedEdges::endOf(keys[pair]);
                   const EdgeIndex mirrored = next[high]++;
                   neighbors[slot] = high;
                   neighbors[mirrored] = low;
                   if (weighted) into[slot] = into[mirrored] = from[pair];
                 }
               });
  });
  graph.setEdgeWeights(std::move(weights));
}

}  // namespace communities
