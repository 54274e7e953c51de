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

EdgeList EdgeList::copy() const {
  return {Buffer<NodeId>::copyOf(source.view()),
          Buffer<NodeId>::copyOf(target.view()),
          Buffer<Weight>::copyOf(weight.view()),
          Buffer<double>::copyOf(nodeSize.view()),
          nodeCount,
          directed};
}

[[gnu::noinline]] void EdgeList::allocate(EdgeIndex count, bool weighted) {
  source.resize(count);
  target.resize(count);
  weight.resize(weighted ? count : 0);
}

NodeId largestId(std::span<const NodeId> ids) {
  NodeId largest = 0;
  for (std::size_t first = 0; first < ids.size(); first += kPieceLength) {
    const std::size_t length = std::min<std::size_t>(kPieceLength, ids.size() - first);
    largest = std::max(largest, largestInPiece(ids.subspan(first, length)));
  }
  return largest;
}

}  // namespace communities
