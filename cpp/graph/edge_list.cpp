#include "graph/edge_list.hpp"

#include "support/pieces.hpp"

namespace communities {
namespace {

/// The compiler turns this loop into SIMD.
[[gnu::noinline]] NodeId largestInPiece(std::span<const NodeId> ids) {
  NodeId largest = 0;
  for (const NodeId id : ids) largest = std::max(largest, id);
  return largest;
}

}  // namespace

NodeId largestId(std::span<const NodeId> ids) {
  NodeId largest = 0;
  for (std::size_t first = 0; first < ids.size(); first += kPieceLength) {
    const std::size_t length = std::min<std::size_t>(kPieceLength, ids.size() - first);
    largest = std::max(largest, largestInPiece(ids.subspan(first, length)));
  }
  return largest;
}

}  // namespace communities
