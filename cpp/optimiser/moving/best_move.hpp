// The best among all neighbouring communities and an empty one (Blondel et al. 2008).
#pragma once

#include "graph/weight_tally.hpp"
#include "optimiser/moving/move_board.hpp"
#include "support/ordered_bits.hpp"
#include "support/random.hpp"

namespace communities {

/// Who wins among equal gains. Staying wins over all.
enum class Ties { FirstListed, DrawnOne };

template <Ties kTies>
class BestOfAll {
 public:
  static constexpr bool kReadsAllNeighbors = true;

  /// Whether the next batch's rows are worth fetching ahead.
  bool needsRows() const { return !mostAreSettled_; }

  void endBatch(std::size_t size) { mostAreSettled_ = 2 * std::exchange(settled_, 0) > size; }

  template <class Board>
  [[gnu::always_inline]] Proposal propose(Board& board, NodeId node, CommunityId own,
                                          Random& random) {
    const CommunityId* const labels = board.partition.labels();
    if (mostAreSettled_) {
      // A scan for one community is several times cheaper than a tally of all.
      const auto weightToOwn = board.adjacency.weightTo(node, labels, own);
      if (isSettled(board, node, weightToOwn, board.partition.lift(node, weightToOwn).stayBond)) {
        return board.stay(node, own);
      }
    }
    WeightTally tally(board.partition.records(), board.reached.data());
    const auto labelOf = [labels](NodeId other) { return labels[other]; };
    // A community that is listed twice would be favoured in a draw, and cost a limit's test twice.
    if constexpr (Board::kLinear && !Board::kMayBeLimited && kTies == Ties::FirstListed) {
      tally.addRow(board.adjacency, node, labelOf);
    } else {
      tally.add(board.adjacency, node, labelOf);
    }
    const auto weightToOwn = tally.take(own);
    std::span<CommunityId> candidates = tally.reached();
    if (board.limits.any()) candidates = keepPermitted(board.limits, node, candidates, tally);
    if constexpr (kTies == Ties::DrawnOne) random.shuffle(candidates);

    const auto lifted = board.partition.lift(node, weightToOwn);
    board.evaluations +=
        isSettled(board, node, weightToOwn, lifted.stayBond) ? 0 : candidates.size();
    return board.follow(
        node, weightToOwn, lifted,
        bestOf(board, candidates, tally, lifted, board.firstLead(node, own, lifted)));
  }

 private:
  /// Whether staying beats even a community that got all the node's other edges at no cost.
  template <class Board>
  [[gnu::always_inline]] bool isSettled(const Board& board, NodeId node, Weight weightToOwn,
                                        double stayBond) {
    if constexpr (!Board::kLinear || kTies == Ties::DrawnOne) return false;
    const NodeWeights& nodes = board.graph.nodes;
    const bool hasBound = !board.limits.forcesMoves() && !board.graph.totals.hasNegativeWeights;
    const Weight weightToOthers = nodes.strength[node] - 2 * nodes.innerOf(node) - weightToOwn;
    const bool settled = hasBound && weightToOthers <= stayBond;
    settled_ += settled ? 1 : 0;
    return settled;
  }

  template <class Board, class Tally>
  [[gnu::always_inline]] static typename Board::Lead bestOf(Board& board,
                                                            std::span<const CommunityId> candidates,
                                                            Tally& tally,
                                                            const typename Board::Lifted& lifted,
                                                            typename Board::Lead lead) {
    const auto* const records = board.partition.records();
    if (Board::kLinear && lead.bond >= 0) {
      // The usual case, without a branch. A linear bond above zero has a positive weight.
      std::int64_t bar = orderedBits(lead.bond);
      for (const CommunityId community : candidates) {
        const auto weight = tally.take(community);
        const std::int64_t bond = orderedBits(lifted.bondTo(records[community].totals, weight));
        lead.community = bond > bar ? community : lead.community;
        lead.weight = bond > bar ? weight : lead.weight;
        bar = bond > bar ? bond : bar;
      }
      return {lead.community, lead.weight, fromOrderedBits(bar)};
    }
    for (const CommunityId community : candidates) {
      lead = board.challenge(lead, lifted, community, tally.take(community));
    }
    return lead;
  }

  static std::span<CommunityId> keepPermitted(const auto& limits, NodeId node,
                                              std::span<CommunityId> candidates, auto tally) {
    std::size_t kept = 0;
    for (const CommunityId community : candidates) {
      if (limits.mayJoin(node, community)) {
        candidates[kept++] = community;
      } else {
        tally.take(community);
      }
    }
    return candidates.first(kept);
  }

  bool mostAreSettled_ = false;  ///< In the last batch. It changes the speed, never a choice.
  std::uint32_t settled_ = 0;
};

using BestMove = BestOfAll<Ties::FirstListed>;

}  // namespace communities
