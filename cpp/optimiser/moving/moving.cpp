// The moving phase: a mover, or one for each thread, works through the rounds.
#include "optimiser/moving/moving.hpp"

#include <memory>

#include "optimiser/moving/node_mover.hpp"
#include "optimiser/moving/parallel_mover.hpp"
#include "optimiser/moving/queue_keeper.hpp"
#include "optimiser/moving/rounds.hpp"

namespace communities {
namespace {

/// Visits between two looks at the clock: well under a millisecond's work.
constexpr std::size_t kBatchSize = 256;

/// The lanes of a batch do not see each other's moves, so a batch is a small part of a round.
constexpr std::size_t kParallelBatchesPerRound = 32;
constexpr std::size_t kShortestParallelRound = 4096;
constexpr std::size_t kLargestParallelBatch = 16384;

/// Moves decided side by side could undo each other for ever; one thread finishes what is left.
constexpr int kMostParallelRounds = 16;

template <Objective O, class Sum, class MakeMover>
auto moveInParallel(Search& search, const Adjacency<Sum>& adjacency, Rounds& rounds,
                    MakeMover makeMover) {
  ParallelMover<O, Sum> mover(search.workers, adjacency, !rounds.shortcuts().trustsOpening,
                              makeMover);
  const auto visit = [&](std::span<const NodeId> nodes, NodeQueue* queue) {
    return mover.visit(nodes, queue, search.random, search.stats);
  };
  for (int round = 0; round < kMostParallelRounds; ++round) {
    const std::size_t length = rounds.next().size();
    if (length < kShortestParallelRound) break;
    rounds.runNext(visit, std::min(kLargestParallelBatch, length / kParallelBatchesPerRound + 1));
  }
  return mover.release();
}

/// Size bounds and fixed nodes are checked move by move, which lanes cannot do for each other.
[[maybe_unused]] bool suitsThreads(const Search& search, const Graph& graph) {
  const SizeBounds& bounds = search.settings.bounds;
  return graph.nodeCount() >= kShortestParallelRound && graph.nodes.pins.empty() &&
         bounds.min == 0 && bounds.max == kInfinity;
}

template <Objective O, class Sum>
void runRounds(const O& objective, const Adjacency<Sum>& adjacency, Search& search,
               const Graph& graph, Membership& communityOf, const MoveRules& rules,
               Rounds& rounds) {
  const NeighborSampler sampler(graph, rules.moves == Moves::WeightedNeighbor);
  const auto makeMover = [&](Membership start) {
    return std::make_unique<NodeMover<O, Sum>>(objective, graph, adjacency, std::move(start),
                                               search.settings.bounds, rules,
                                               rules.moves == Moves::Best ? nullptr : &sampler);
  };
  std::unique_ptr<NodeMover<O, Sum>> mover;
  if constexpr (kHasThreads && O::kLinear) {
    if (rules.sideBySide && suitsThreads(search, graph)) {
      mover = moveInParallel<O>(search, adjacency, rounds, [&] { return makeMover(communityOf); });
    }
  }
  if (!mover) mover = makeMover(std::move(communityOf));

  const auto visit = [&](std::span<const NodeId> nodes, NodeQueue* queue) {
    QueueKeeper<Sum> keeper{adjacency, queue};
    const double gain = mover->visit(nodes, keeper, search.random, search.stats);
    search.stats.moves += keeper.moves;
    return gain;
  };
  while (!rounds.next().empty()) rounds.runNext(visit, kBatchSize);
  communityOf = mover->partition().release();
}

}  // namespace

double moveNodes(Search& search, const Graph& graph, Membership& communityOf, MoveRules rules) {
  Rounds rounds(search, graph, communityOf, rules);
  specialise(search.objective, graph, [&](const auto& objective, const auto& adjacency) {
    runRounds(objective, adjacency, search, graph, communityOf, rules, rounds);
  });
  return rounds.gain();
}

}  // namespace communities
