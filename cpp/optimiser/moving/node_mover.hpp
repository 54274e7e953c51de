// The one move loop: for each node, choose among the neighbouring communities and an empty one.
// The best choice is Blondel et al.'s (2008); drawing a single neighbour is Traag's (2015).
#pragma once

#include <algorithm>

#include "graph/row_warming.hpp"
#include "graph/weight_tally.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/neighbor_sampler.hpp"
#include "optimiser/moving/partition.hpp"
#include "support/ordered_bits.hpp"
#include "support/portable_math.hpp"

namespace communities {

/// A gain counts once it exceeds this share of the numbers it was computed from: a thousand times
/// their rounding error, so that ties can never send a node back and forth for ever.
inline constexpr double kGainNoise = 0x1p-42;

template <Objective O, class Sum>
class alignas(kThreadAlignment) NodeMover {
 public:
  /// With a sampler, a node looks at one drawn neighbour's community; without, at all.
  NodeMover(const O& objective, const Graph& graph, const Adjacency<Sum>& adjacency,
            Membership communityOf, const SizeBounds& bounds, MoveRules rules,
            const NeighborSampler* sampler)
      : graph_(graph),
        adjacency_(adjacency),
        limits_(graph.nodes, communityOf, bounds, rules.small),
        partition_(objective, graph, std::move(communityOf)),
        reached_(graph.nodeCount()),
        sampler_(sampler),
        ties_(rules.ties),
        forced_(forcesMoves(rules.small)),
        canSettle_(O::kLinear && !forced_ && ties_ == Ties::KeepFirst &&
                   !graph.totals.hasNegativeWeights),
        noise_(rules.ties == Ties::PreferMoving ? -kGainNoise : kGainNoise),
        heat_(rules.heat) {}

  Partition<O, Sum>& partition() { return partition_; }

  /// Visits the nodes and returns the gain. The observer hears of each node with `visiting(node)`,
  /// and makes each move with `apply(partition, move)`, which returns the community joined.
  template <class Observer>
  double visit(std::span<const NodeId> nodes, Observer& observer, Random& random, Stats& stats) {
    if (!mostAreSettled_) warmRows(adjacency_, nodes);
    evaluations_ = settled_ = 0;
    const bool isVast = graph_.nodeCount() >= kNodesWorthWarming && sampler_ == nullptr;
    double gain = 0;
    for (std::span<const NodeId> left = nodes; !left.empty();) {
      const auto part = isVast ? left.first(std::min(kWarmedRows, left.size())) : left;
      if (isVast && !mostAreSettled_) warmRecords(part);
      gain += visitByRules(part, observer, random);
      left = left.subspan(part.size());
    }
    mostAreSettled_ = 2 * settled_ > nodes.size();
    stats.evaluations += evaluations_;
    return gain;
  }

 private:
  void warmRecords(std::span<const NodeId> nodes) {
    warmNeighbors(adjacency_, nodes,
                  [labels = partition_.labels(), records = partition_.records()](NodeId other) {
                    return records[labels[other]].memberCount;
                  });
  }

  template <class Observer>
  double visitByRules(std::span<const NodeId> nodes, Observer& observer, Random& random) {
    if constexpr (O::kLinear) {
      const bool isPlain =
          !forced_ && sampler_ == nullptr && !limits_.any() && ties_ == Ties::KeepFirst;
      if (isPlain) return visitEach<true>(nodes, observer, random);
    }
    return visitEach<false>(nodes, observer, random);
  }

  /// The plain case is compiled without the other rules: engines optimise a short function sooner.
  /// Not inlined, because they switch to optimised code only at a call.
  template <bool kPlain, class Observer>
  [[gnu::noinline]] double visitEach(std::span<const NodeId> nodes, Observer& observer,
                                     Random& random) {
    double gain = 0;
    for (const NodeId node : nodes) {
      observer.visiting(node);
      const CommunityId own = partition_.communityOf(node);
      if (isLimited<kPlain>() && !limits_.mayLeave(node, own, partition_.isAlone(node))) continue;
      const Choice choice = !kPlain && sampler_ != nullptr ? chooseDrawn(node, own, random)
                                                           : chooseBest<kPlain>(node, own, random);
      if (choice.move.to == own) continue;
      const CommunityId joined = observer.apply(partition_, choice.move);
      if (isLimited<kPlain>()) limits_.noteMove(node, own, joined);
      gain += choice.gain;
    }
    return gain;
  }

  template <bool kPlain>
  bool isLimited() const {
    return !kPlain && limits_.any();
  }

  using Lifted = typename Partition<O, Sum>::Lifted;
  using Tally = WeightTally<typename Partition<O, Sum>::Record>;

  struct Choice {
    Move move;
    double gain;
  };

  /// The community in the lead, the node's weight into it, and the bond that another must exceed.
  struct Lead {
    CommunityId community;
    Sum weight;
    double bond;
  };

  static Choice stay(NodeId node, CommunityId own) { return {{node, own, 0, 0}, 0}; }

  static Choice choose(NodeId node, Weight weightToOwn, const Lifted& lifted, const Lead& lead) {
    return {{node, lead.community, weightToOwn, static_cast<Weight>(lead.weight)},
            lead.bond - lifted.stayBond};
  }

  /// Whether staying beats even a community that got all the node's other edges at no cost.
  [[gnu::always_inline]] bool isSettled(NodeId node, Weight weightToOwn, const Lifted& lifted) {
    const NodeWeights& nodes = graph_.nodes;
    const Weight weightToOthers = nodes.strength[node] - 2 * nodes.innerOf(node) - weightToOwn;
    const bool settled = canSettle_ && weightToOthers <= lifted.stayBond;
    settled_ += settled ? 1 : 0;
    return settled;
  }

  /// The better of staying and standing alone.
  template <bool kPlain>
  [[gnu::always_inline]] Lead firstLead(NodeId node, CommunityId own, const Lifted& lifted) const {
    if (!kPlain && forced_) return {own, 0, -kInfinity};
    const double bar = lifted.stayBond + noise_ * lifted.objective.magnitude(graph_.nodes, node);
    if (bar < 0 && !partition_.isAlone(node) &&
        (!isLimited<kPlain>() || limits_.mayStandAlone(node))) {
      return {kNewCommunity, 0, 0};
    }
    return {own, 0, bar};
  }

  template <bool kPlain>
  [[gnu::always_inline]] Choice chooseBest(NodeId node, CommunityId own, Random& random) {
    const CommunityId* const labels = partition_.labels();
    if (mostAreSettled_) {
      // A scan for one community is several times cheaper than a tally of all.
      const Sum weightToOwn = adjacency_.weightTo(node, labels, own);
      if (isSettled(node, weightToOwn, partition_.lift(node, weightToOwn))) return stay(node, own);
    }
    Tally tally(partition_.records(), reached_.data());
    const auto labelOf = [labels](NodeId other) { return labels[other]; };
    // A draw among ties must not favour a community that is listed twice.
    if constexpr (kPlain) {
      tally.addRow(adjacency_, node, labelOf);
    } else {
      tally.add(adjacency_, node, labelOf);
    }
    const Sum weightToOwn = tally.take(own);
    std::span<CommunityId> candidates = tally.reached();
    if (isLimited<kPlain>()) candidates = keepPermitted(node, candidates, tally);
    if (!kPlain && ties_ != Ties::KeepFirst) random.shuffle(candidates);

    const Lifted lifted = partition_.lift(node, weightToOwn);
    evaluations_ += isSettled(node, weightToOwn, lifted) ? 0 : candidates.size();
    return choose(node, weightToOwn, lifted,
                  bestOf(candidates, tally, lifted, firstLead<kPlain>(node, own, lifted)));
  }

  /// Only a community that the node has a positive weight into can take the lead.
  [[gnu::always_inline]] Lead bestOf(std::span<const CommunityId> candidates, Tally& tally,
                                     const Lifted& lifted, Lead lead) {
    const auto* const records = partition_.records();
    if (O::kLinear && lead.bond >= 0) {
      // The usual case, without a branch. A linear bond above zero has a positive weight.
      std::int64_t bar = orderedBits(lead.bond);
      for (const CommunityId community : candidates) {
        const Sum weight = tally.take(community);
        const std::int64_t bond = orderedBits(lifted.bondTo(records[community].totals, weight));
        lead.community = bond > bar ? community : lead.community;
        lead.weight = bond > bar ? weight : lead.weight;
        bar = bond > bar ? bond : bar;
      }
      return {lead.community, lead.weight, fromOrderedBits(bar)};
    }
    for (const CommunityId community : candidates) {
      lead = challenge(lead, lifted, community, tally.take(community));
    }
    return lead;
  }

  Lead challenge(const Lead& lead, const Lifted& lifted, CommunityId community, Sum weight) const {
    if (weight <= 0) return lead;
    const double bond = lifted.bondTo(partition_.totalsOf(community), weight);
    return bond > lead.bond ? Lead{community, weight, bond} : lead;
  }

  [[gnu::always_inline]] Choice chooseDrawn(NodeId node, CommunityId own, Random& random) {
    if (graph_.degreeOf(node) == 0) return stay(node, own);
    // Drawing before scanning is where the speed comes from: most draws land in the own community.
    const CommunityId drawn = partition_.communityOf(sampler_->draw(node, random));
    if (drawn == own || (limits_.any() && !limits_.mayJoin(node, drawn))) return stay(node, own);
    ++evaluations_;
    const auto [weightToOwn, weightToDrawn] =
        adjacency_.weightsTo(node, partition_.labels(), own, drawn);
    const Lifted lifted = partition_.lift(node, weightToOwn);
    Lead lead = firstLead<false>(node, own, lifted);
    if (heat_ > 0) lead.bond += heat_ * portable::log(1 - random.uniform());
    return choose(node, weightToOwn, lifted, challenge(lead, lifted, drawn, weightToDrawn));
  }

  std::span<CommunityId> keepPermitted(NodeId node, std::span<CommunityId> candidates,
                                       Tally tally) {
    std::size_t kept = 0;
    for (const CommunityId community : candidates) {
      if (limits_.mayJoin(node, community)) {
        candidates[kept++] = community;
      } else {
        tally.take(community);
      }
    }
    return candidates.first(kept);
  }

  const Graph& graph_;
  Adjacency<Sum> adjacency_;
  MoveLimits limits_;
  Partition<O, Sum> partition_;
  Buffer<CommunityId> reached_;
  const NeighborSampler* sampler_;
  Ties ties_;
  bool forced_;
  bool canSettle_;               ///< Whether the bound of `isSettled` holds.
  bool mostAreSettled_ = false;  ///< In the last batch. It changes the speed, never a choice.
  double noise_;
  double heat_;
  std::uint32_t evaluations_ = 0;
  std::uint32_t settled_ = 0;
};

}  // namespace communities
