// One moving phase: a mover, or at first one for each thread, works through the rounds.
#pragma once

#include <memory>

#include "optimiser/moving/move_limits.hpp"
#include "optimiser/moving/node_mover.hpp"
#include "optimiser/moving/parallel_mover.hpp"
#include "optimiser/moving/queue_keeper.hpp"
#include "optimiser/moving/rounds.hpp"

namespace communities {

/// What a phase works on.
struct MovingPhase {
  /// Visits between two looks at the clock: well under a millisecond's work.
  static constexpr std::size_t kBatchSize = 256;

  /// The lanes of a batch do not see each other's moves, so a batch is a small part of a round.
  static constexpr std::size_t kParallelBatchesPerRound = 32;
  static constexpr std::size_t kShortestParallelRound = 4096;
  static constexpr std::size_t kLargestParallelBatch = 16384;

  /// Moves decided side by side could undo each other for ever; one thread finishes what is left.
  static constexpr int kMostParallelRounds = 16;

  Search& search;
  const Graph& graph;
  Membership& communityOf;
  Rounds rounds;

  /// Runs all rounds on the calling thread.
  template <Objective O, class Sum, class Choice, class Limits>
  void run(const O& objective, const Adjacency<Sum>& adjacency, const Choice& choice,
           Limits limits) {
    NodeMover<O, Sum, Choice, Limits> mover(objective, graph, adjacency, std::move(communityOf),
                                            choice, std::move(limits));
    finish(mover, adjacency);
  }

  /// Runs the long rounds on the lanes, where the objective and the limits allow that.
  template <Objective O, class Sum, class Choice, class Limits>
  void run(const O& objective, const Adjacency<Sum>& adjacency, const Choice& choice, Limits limits,
           const Workers& lanes) {
    if constexpr (kHasThreads && O::kLinear) {
      if (lanes.areSeveral() && suitsLanes()) {
        using Mover = NodeMover<O, Sum, Choice, Limits>;
        ParallelMover<O, Sum, Mover> movers(
            lanes, adjacency, !rounds.shortcuts().trustsOpening, [&] {
              return std::make_unique<Mover>(objective, graph, adjacency, communityOf, choice,
                                             limits);
            });
        runLongRounds(movers);
        return finish(*movers.release(), adjacency);
      }
    }
    run(objective, adjacency, choice, std::move(limits));
  }

 private:
  /// Size bounds and fixed nodes are checked move by move, which lanes cannot do for each other.
  bool suitsLanes() const {
    const SizeBounds& bounds = search.settings.bounds;
    return graph.nodeCount() >= kShortestParallelRound && graph.nodes.pins.empty() &&
           !bounds.hasMinimum() && !bounds.hasMaximum();
  }

  void runLongRounds(auto& movers) {
    const auto visit = [&](std::span<const NodeId> nodes, NodeQueue* queue) {
      return movers.visit(nodes, queue, search.random, search.stats);
    };
    for (int round = 0; round < kMostParallelRounds; ++round) {
      const std::size_t length = rounds.next().size();
      if (length < kShortestParallelRound) break;
      rounds.runNext(visit, std::min(kLargestParallelBatch, length / kParallelBatchesPerRound + 1));
    }
  }

  template <class Sum>
  void finish(auto& mover, const Adjacency<Sum>& adjacency) {
    const auto visit = [&](std::span<const NodeId> nodes, NodeQueue* queue) {
      QueueKeeper<Sum> keeper{adjacency, queue};
      const double gain = mover.visit(nodes, keeper, search.random, search.stats);
      search.stats.moves += keeper.moves;
      return gain;
    };
    while (!rounds.next().empty()) rounds.runNext(visit, kBatchSize);
    communityOf = mover.partition().release();
  }
};

}  // namespace communities
