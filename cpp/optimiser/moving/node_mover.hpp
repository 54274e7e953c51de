// The one move loop. `Choice` says which move a node makes: see best_move.hpp and drawn_move.hpp.
#pragma once

#include <algorithm>

#include "graph/row_warming.hpp"
#include "optimiser/moving/move_board.hpp"
#include "optimiser/settings.hpp"
#include "support/random.hpp"
#include "support/workers.hpp"

namespace communities {

template <Objective O, class Sum, class Choice, class Limits>
class alignas(kThreadAlignment) NodeMover {
 public:
  using MovedPartition = Partition<O, Sum>;

  NodeMover(const O& objective, const Graph& graph, const Adjacency<Sum>& adjacency,
            Membership communityOf, const Choice& choice, Limits limits)
      : board_{graph, adjacency, std::move(limits),
               MovedPartition(objective, graph, std::move(communityOf)),
               Buffer<CommunityId>(Choice::kReadsAllNeighbors ? graph.nodeCount() : 0)},
        choice_(choice) {}

  MovedPartition& partition() { return board_.partition; }

  /// Visits the nodes and returns the gain. The observer hears of each node with `visiting(node)`,
  /// and makes each move with `apply(partition, move)`, which returns the community joined.
  template <class Observer>
  double visit(std::span<const NodeId> nodes, Observer& observer, Random& random, Stats& stats) {
    if (choice_.needsRows()) warmRows(board_.adjacency, nodes);
    const bool isVast =
        Choice::kReadsAllNeighbors && board_.graph.nodeCount() >= kNodesWorthWarming;
    double gain = 0;
    for (std::span<const NodeId> left = nodes; !left.empty();) {
      const auto part = isVast ? left.first(std::min(kWarmedRows, left.size())) : left;
      if (isVast && choice_.needsRows()) warmRecords(part);
      gain += visitEach(part, observer, random);
      left = left.subspan(part.size());
    }
    choice_.endBatch(nodes.size());
    stats.evaluations += std::exchange(board_.evaluations, 0);
    return gain;
  }

 private:
  void warmRecords(std::span<const NodeId> nodes) {
    const Adjacency<Sum>& rows = board_.adjacency;
    warmNeighbors(rows.offsets, rows.neighbors, nodes, partition().labels(), partition().records(),
                  sizeof(typename MovedPartition::Record));
  }

  /// Not inlined, because engines switch to optimised code only at a call.
  template <class Observer>
  [[gnu::noinline]] double visitEach(std::span<const NodeId> nodes, Observer& observer,
                                     Random& random) {
    Limits& limits = board_.limits;
    double gain = 0;
    for (const NodeId node : nodes) {
      observer.visiting(node);
      const CommunityId own = partition().communityOf(node);
      if (limits.any() && !limits.mayLeave(node, own, partition().isAlone(node))) continue;
      const Proposal proposal = choice_.propose(board_, node, own, random);
      if (proposal.move.to == own) continue;
      const CommunityId joined = observer.apply(partition(), proposal.move);
      if (limits.any()) limits.noteMove(node, own, joined);
      gain += proposal.gain;
    }
    return gain;
  }

  MoveBoard<O, Sum, Limits> board_;
  Choice choice_;
};

}  // namespace communities
