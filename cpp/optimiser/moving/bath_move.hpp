// A heat bath (Reichardt and Bornholdt 2006): a node takes each of a fixed number of labels with a
// probability in proportion to exp(bond / heat). That is the label whose bond is highest once
// Gumbel noise is added to all, which needs neither an exponential nor a second pass.
#pragma once

#include <array>

#include "graph/weight_tally.hpp"
#include "optimiser/moving/move_board.hpp"
#include "support/portable_math.hpp"
#include "support/random.hpp"

namespace communities {

/// Gumbel's distribution as a shuffled table of its quantiles, since a draw takes two logarithms.
class GumbelNoise {
  static constexpr std::uint32_t kSize = 1024;

 public:
  explicit GumbelNoise(Random& random) {
    for (std::uint32_t place = 0; place < kSize; ++place) {
      quantiles_[place] = -portable::log(-portable::log((place + 0.5) / kSize));
    }
    random.shuffle<double>(quantiles_);
  }

  /// Walks through the table from a random place in random strides, so one draw serves a visit.
  class Walk {
   public:
    Walk(const GumbelNoise& noise, std::uint64_t bits)
        : quantiles_(noise.quantiles_.data()), place_(bits), stride_(bits >> 32U) {}

    double next() { return quantiles_[(place_ += stride_) >> kUnusedBits]; }

   private:
    static constexpr int kUnusedBits = 32 - std::countr_zero(kSize);

    const double* quantiles_;
    std::uint32_t place_;
    std::uint32_t stride_;
  };

 private:
  std::array<double, kSize> quantiles_;
};

/// The highest label must be in use at the start, so that the partition has a record of each.
struct BathMove {
  static constexpr bool kReadsAllNeighbors = true;

  const GumbelNoise& noise;
  CommunityId labelCount;
  double heat;  ///< In units of edge weight. At 0 a node takes the best label that it looks at.

  static bool needsRows() { return false; }
  static void endBatch(std::size_t /*size*/) {}

  template <class Board>
  [[gnu::always_inline]] Proposal propose(Board& board, NodeId node, CommunityId own,
                                          Random& random) const {
    const CommunityId* const labels = board.partition.labels();
    auto* const records = board.partition.records();
    WeightTally tally(records, board.reached.data());
    const bool weighsAll = labelCount <= kFewLabels + 2 * board.graph.degreeOf(node);
    if (weighsAll) {
      board.adjacency.forEachEdge(
          node, [&](NodeId other, auto weight) { records[labels[other]].tally += weight; });
    } else {
      tally.add(board.adjacency, node, [labels](NodeId other) { return labels[other]; });
    }
    const auto weightToOwn = records[own].tally;
    const auto lifted = board.partition.lift(node, weightToOwn);

    GumbelNoise::Walk walk(noise, random.next());
    CommunityId chosen = own;
    double highest = lifted.stayBond + heat * walk.next() +
                     kGainNoise * lifted.objective.magnitude(board.graph.nodes, node);
    const auto weigh = [&](CommunityId label, double bonus) {
      const double score =
          lifted.bondTo(records[label].totals, records[label].tally) + heat * walk.next() + bonus;
      const bool leads = (score > highest) & (label != own);
      chosen = leads ? label : chosen;
      highest = leads ? score : highest;
    };
    if (weighsAll) {
      for (CommunityId label = 0; label < labelCount; ++label) weigh(label, 0);
    } else {
      // Two labels stand for all that no neighbour has, and the own is one of them if it is such a
      // label. That leaves the distribution as it is (Neal 2000, algorithm 8).
      const double bonus = heat * portable::log((labelCount - tally.reached().size()) / 2.0);
      highest += weightToOwn == 0 ? bonus : 0;
      for (int left = weightToOwn == 0 ? 1 : 2; left > 0;) {
        const CommunityId label = random.below(labelCount);
        if (records[label].tally != 0 || label == own) continue;
        weigh(label, bonus);
        --left;
      }
      for (const CommunityId label : tally.reached()) weigh(label, 0);
    }
    board.evaluations += weighsAll ? labelCount : tally.reached().size() + 2;

    const auto weight = records[chosen].tally;
    if (weighsAll) {
      for (CommunityId label = 0; label < labelCount; ++label) records[label].tally = 0;
    } else {
      for (const CommunityId label : tally.reached()) tally.take(label);
    }
    if (chosen == own) return board.stay(node, own);
    // The partition lists the labels without members, and one of them is as good as another.
    const CommunityId to = records[chosen].memberCount == 0 ? kNewCommunity : chosen;
    return board.follow(node, weightToOwn, lifted,
                        {to, weight, lifted.bondTo(records[chosen].totals, weight)});
  }

 private:
  /// With more labels than these and twice its neighbours, a node looks only at some.
  static constexpr CommunityId kFewLabels = 8;
};

}  // namespace communities
