#pragma once

#include "optimiser/moving/partition.hpp"

namespace communities {

/// A gain counts once it exceeds this share of the numbers it was computed from: a thousand times
/// their rounding error, so that ties can never send a node back and forth for ever.
inline constexpr double kGainNoise = 0x1p-42;

/// The move that a node's visit ends in. A move to its own community is none.
struct Proposal {
  Move move;
  double gain;
};

/// What every choice of a move looks at, and the steps of weighing that they share.
/// `Limits` is `NoLimits` or `MoveLimits`.
template <Objective O, class EdgeWeight, class Limits>
struct MoveBoard {
  using Sum = EdgeWeight;
  using Lifted = typename Partition<O, Sum>::Lifted;
  static constexpr bool kLinear = O::kLinear;
  static constexpr bool kMayBeLimited = Limits::kMayLimit;

  /// The community in the lead, the node's weight into it, and the bond that another must exceed.
  struct Lead {
    CommunityId community;
    Sum weight;
    double bond;
  };

  const Graph& graph;
  Adjacency<Sum> adjacency;
  Limits limits;
  Partition<O, Sum> partition;
  Buffer<CommunityId> reached;  ///< Room for a `WeightTally`.
  std::uint32_t evaluations = 0;

  /// The better of staying and standing alone. `noise` is the share of a gain that does not count.
  [[gnu::always_inline]] Lead firstLead(NodeId node, CommunityId own, const Lifted& lifted,
                                        double noise = kGainNoise) const {
    if (limits.forcesMoves()) return {own, 0, -kInfinity};
    const double bar = lifted.stayBond + noise * lifted.objective.magnitude(graph.nodes, node);
    if (bar < 0 && !partition.isAlone(node) && (!limits.any() || limits.mayStandAlone(node))) {
      return {kNewCommunity, 0, 0};
    }
    return {own, 0, bar};
  }

  /// Only a community that the node has a positive weight into can take the lead.
  Lead challenge(const Lead& lead, const Lifted& lifted, CommunityId community, Sum weight) const {
    if (weight <= 0) return lead;
    // Long lists are slow to compare, and unless they attract, a bond is at most its weight.
    if (HasBondInside<O> && weight <= lead.bond && !graph.totals.hasNegativeWeights) return lead;
    const double bond = lifted.bondTo(partition.totalsOf(community), weight);
    return bond > lead.bond ? Lead{community, weight, bond} : lead;
  }

  [[gnu::always_inline]] static Proposal stay(NodeId node, CommunityId own) {
    return {{node, own, 0, 0}, 0};
  }

  [[gnu::always_inline]] static Proposal follow(NodeId node, Weight weightToOwn,
                                                const Lifted& lifted, const Lead& lead) {
    return {{node, lead.community, weightToOwn, static_cast<Weight>(lead.weight)},
            lead.bond - lifted.stayBond};
  }
};

}  // namespace communities
