#pragma once

#include "optimiser/moving/node_queue.hpp"
#include "optimiser/moving/partition.hpp"

namespace communities {

/// The plain observer of a `NodeMover`: makes its moves, counts them, and keeps the queue, if any.
template <class Sum>
struct QueueKeeper {
  const Adjacency<Sum>& adjacency;
  NodeQueue* queue;
  std::uint32_t moves = 0;

  void visiting(NodeId node) {
    if (queue != nullptr) queue->markVisited(node);
  }

  template <Objective O>
  [[gnu::always_inline]] CommunityId apply(Partition<O, Sum>& partition, const Move& move) {
    const CommunityId joined = partition.apply(move);
    noteMove(partition.labels(), move.node, joined);
    return joined;
  }

  [[gnu::always_inline]] void noteMove(const CommunityId* labels, NodeId node, CommunityId joined) {
    ++moves;
    if (queue == nullptr) return;
    // Neighbours in the new community have only gained a reason to stay.
    queue->add(adjacency.neighborsOf(node),
               [labels, joined](NodeId other) { return labels[other] != joined; });
  }
};

}  // namespace communities
