// A look at one drawn neighbour's community, and at an empty one (Traag 2015).
#pragma once

#include "optimiser/moving/move_board.hpp"
#include "optimiser/moving/neighbor_sampler.hpp"
#include "support/portable_math.hpp"

namespace communities {

/// A drawn move is made if it gains.
struct DrawnMove {
  static constexpr bool kReadsAllNeighbors = false;

  const NeighborSampler& sampler;
  bool takesTies = false;  ///< Whether one that changes nothing in quality is made too.
  /// One that loses this much, in units of edge weight, is still made once in e times. A type of
  /// its own would compile the move loop again for each objective.
  double heat = 0;

  static bool needsRows() { return true; }
  static void endBatch(std::size_t /*size*/) {}

  template <class Board>
  [[gnu::always_inline]] Proposal propose(Board& board, NodeId node, CommunityId own,
                                          Random& random) const {
    if (board.graph.degreeOf(node) == 0) return board.stay(node, own);
    // Drawing before scanning is where the speed comes from: most draws land in the own community.
    const CommunityId drawn = board.partition.communityOf(sampler.draw(node, random));
    if (drawn == own || (board.limits.any() && !board.limits.mayJoin(node, drawn))) {
      return board.stay(node, own);
    }
    ++board.evaluations;
    const auto [weightToOwn, weightToDrawn] =
        board.adjacency.weightsTo(node, board.partition.labels(), own, drawn);
    const auto lifted = board.partition.lift(node, weightToOwn);
    auto lead = board.firstLead(node, own, lifted, takesTies ? -kGainNoise : kGainNoise);
    if (heat > 0) lead.bond += heat * portable::log(1 - random.uniform());
    return board.follow(node, weightToOwn, lifted,
                        board.challenge(lead, lifted, drawn, weightToDrawn));
  }
};

}  // namespace communities
