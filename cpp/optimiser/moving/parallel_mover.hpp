// Moving on several threads, with a result that does not depend on how many there are.
// A batch of nodes is cut into a fixed number of lanes. Each worker has its own copy of the
// partition, tries a lane on it with the ordinary move loop, and takes those moves back: every lane
// thus sees the state from before the batch, and its own moves. Then all workers make all lanes'
// moves in the same order, each only if it still gains. That check uses the edge weights that the
// lane saw, so the objective must be linear: its totals do not depend on them. Those weights can be
// out of date, so neighbours in different lanes may lose quality together. From singletons,
// nearly every node moves and the check would cost as much as the choice, so it is left out.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "optimiser/moving/node_mover.hpp"
#include "optimiser/moving/queue_keeper.hpp"

namespace communities {

template <Objective O, class Sum, class Mover>
class ParallelMover {
  static_assert(O::kLinear);

 public:
  /// Each call of `makeMover` gives a mover in the same state.
  template <class MakeMover>
  ParallelMover(const Workers& workers, const Adjacency<Sum>& adjacency, bool checksMoves,
                MakeMover makeMover)
      : workers_(workers),
        adjacency_(adjacency),
        checksMoves_(checksMoves),
        movers_(workers.count()) {
    workers.onEach([&](std::uint32_t worker) { movers_[worker] = makeMover(); });
  }

  /// Gives up one mover, and frees the others.
  std::unique_ptr<Mover> release() {
    movers_.resize(1);
    movers_[0]->partition().listUnused();
    return std::move(movers_[0]);
  }

  /// Visits the nodes and returns the gain, as far as the lanes could know it.
  double visit(std::span<const NodeId> nodes, NodeQueue* queue, Random& random, Stats& stats) {
    const std::uint64_t seed = random.next();
    workers_.forEachSlice(nodes.size(), kLaneCount, [&](Slice slice, std::uint32_t worker) {
      Lane& lane = lanes_[slice.index];
      Random laneRandom(seed, slice.index);
      lane.start();
      lane.gain = movers_[worker]->visit(nodes.subspan(slice.begin, slice.end - slice.begin), lane,
                                         laneRandom, lane.stats);
      lane.takeBack(movers_[worker]->partition());
    });

    QueueKeeper<Sum> keeper{adjacency_, queue};
    for (const NodeId node : nodes) keeper.visiting(node);
    double gain = 0;
    workers_.onEach([&](std::uint32_t worker) {
      QueueKeeper<Sum> silent{adjacency_, nullptr};
      Partition<O, Sum>& partition = movers_[worker]->partition();
      QueueKeeper<Sum>& own = worker == 0 ? keeper : silent;
      const double made = checksMoves_ ? commit(partition, own) : commitUnchecked(partition, own);
      if (worker == 0) gain = made;
    });
    stats.moves += keeper.moves;
    for (const Lane& lane : lanes_) stats += lane.stats;
    return gain;
  }

 private:
  static constexpr std::uint32_t kLaneCount = 16;

  /// Observes one lane's moves.
  struct alignas(kThreadAlignment) Lane {
    std::vector<Move> moves;
    std::vector<typename Partition<O, Sum>::Undo> undos;
    Stats stats;
    double gain = 0;

    void start() {
      moves.clear();
      stats = {};
    }

    static void visiting(NodeId /*node*/) {}

    [[gnu::always_inline]] CommunityId apply(Partition<O, Sum>& partition, const Move& move) {
      moves.push_back(move);
      // Lanes would all pick the same unused label, so such a move waits for the commit.
      if (move.to == kNewCommunity) return move.to;
      undos.push_back(partition.undoOf(move));
      partition.applyLate(move.node, move.to);
      return move.to;
    }

    void takeBack(Partition<O, Sum>& partition) {
      for (; !undos.empty(); undos.pop_back()) partition.undo(undos.back());
    }
  };

  [[gnu::noinline]] double commitUnchecked(Partition<O, Sum>& partition,
                                           QueueKeeper<Sum>& keeper) const {
    double total = 0;
    for (const Lane& lane : lanes_) {
      for (const Move& move : lane.moves) {
        if (move.to == kNewCommunity) continue;
        partition.applyLate(move.node, move.to);
        keeper.noteMove(partition.labels(), move.node, move.to);
      }
      total += lane.gain;
    }
    return total;
  }

  [[gnu::noinline]] double commit(Partition<O, Sum>& partition, QueueKeeper<Sum>& keeper) const {
    double total = 0;
    for (const Lane& lane : lanes_) {
      for (const Move& move : lane.moves) {
        const bool possible = move.to == kNewCommunity ? !partition.isAlone(move.node)
                                                       : partition.memberCountOf(move.to) > 0;
        const double gain = possible ? partition.gainOf(move) : 0;
        if (gain > 0) {
          keeper.apply(partition, move);
          total += gain;
        } else if (keeper.queue != nullptr) {
          keeper.queue->add({&move.node, 1}, [](NodeId) { return true; });
        }
      }
    }
    return total;
  }

  Workers workers_;
  const Adjacency<Sum>& adjacency_;
  bool checksMoves_;
  std::vector<std::unique_ptr<Mover>> movers_;
  std::array<Lane, kLaneCount> lanes_;
};

}  // namespace communities
