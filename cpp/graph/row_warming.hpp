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

/// From here, a record for each node outgrows the caches too.
inline constexpr NodeId kNodesWorthWarming = 400'000;

/// Reads the label of each node's neighbours, and its record. Without `recordBytes` that is the
/// first. It skips a row whose ids lie near the node's own, as their records are at hand, and a
/// hub's, whose records would not stay in the cache.
[[gnu::noinline]] inline void warmNeighbors(const EdgeIndex* offsets, const NodeId* neighbors,
                                            std::span<const NodeId> nodes,
                                            const CommunityId* labels, const void* records,
                                            std::size_t recordBytes) {
  constexpr NodeId kNear = 16'384;
  constexpr std::size_t kLongestRow = 1024;
  std::uint32_t sum = 0;
  for (const NodeId node : nodes) {
    const std::span<const NodeId> row(neighbors + offsets[node], neighbors + offsets[node + 1]);
    if (row.empty() || row.size() > kLongestRow) continue;
    const NodeId middle = row[row.size() / 2];
    if (std::max(middle, node) - std::min(middle, node) < kNear) continue;
#pragma clang loop vectorize(disable)
    for (const NodeId neighbor : row) {
      sum += static_cast<const std::uint8_t*>(records)[labels[neighbor] * recordBytes];
    }
  }
  [[maybe_unused]] const volatile std::uint32_t keepsTheReads = sum;
}

/// Warms the rows, and on a vast graph what `labels` holds for their neighbours too.
template <class Sum>
[[gnu::noinline]] void warmLabels(const Adjacency<Sum>& adjacency, std::span<const NodeId> nodes,
                                  MembershipView labels) {
  warmRows(adjacency, nodes);
  if (labels.size() < kNodesWorthWarming) return;
  warmNeighbors(adjacency.offsets, adjacency.neighbors, nodes, labels.data(), labels.data(), 0);
}

/// For a loop that has come to `nodes[position]`: warms each batch of rows as the loop enters it.
template <class Sum>
[[gnu::always_inline]] inline void warmRowsAhead(const Adjacency<Sum>& adjacency,
                                                 std::span<const NodeId> nodes,
                                                 std::size_t position, MembershipView labels) {
  if (position % kWarmedRows != 0) return;
  warmLabels(adjacency, nodes.subspan(position, std::min(kWarmedRows, nodes.size() - position)),
             labels);
}

}  // namespace communities
