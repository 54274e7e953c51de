// WebAssembly has no prefetch, and a loop that works on one row after another waits for each row's
// cache miss in turn. A loop that only reads keeps many misses in flight, so a batch of rows is
// first touched and then worked on.
#pragma once

#include <algorithm>
#include <span>

#include "graph/graph.hpp"

namespace communities {

/// So many rows fit in a core's own cache.
inline constexpr std::size_t kWarmedRows = 64;

/// Rows with fewer entries in all stay in the caches, and warming them would only cost time.
inline constexpr EdgeIndex kEntriesWorthWarming = 500'000;

/// Reads both ends of each node's row.
template <class Sum>
[[gnu::noinline]] void warmRows(const Adjacency<Sum>& adjacency, std::span<const NodeId> nodes) {
  if (adjacency.entryCount < kEntriesWorthWarming) return;
  std::uint32_t sum = 0;
  for (const NodeId node : nodes) {
    const EdgeIndex first = adjacency.offsets[node];
    const EdgeIndex end = adjacency.offsets[node + 1];
    if (first == end) continue;
    sum += adjacency.neighbors[first] + adjacency.neighbors[end - 1];
    if (adjacency.weights != nullptr) sum += adjacency.weights[first] > adjacency.weights[end - 1];
  }
  [[maybe_unused]] const volatile std::uint32_t keepsTheReads = sum;
}

/// For a loop that has come to `nodes[position]`: warms each batch of rows as the loop enters it.
template <class Sum>
[[gnu::always_inline]] inline void warmRowsAhead(const Adjacency<Sum>& adjacency,
                                                 std::span<const NodeId> nodes,
                                                 std::size_t position) {
  if (position % kWarmedRows != 0) return;
  warmRows(adjacency, nodes.subspan(position, std::min(kWarmedRows, nodes.size() - position)));
}

}  // namespace communities
