// Leiden's refinement of one community (Traag, Waltman and Van Eck 2019, MergeNodesSubset).
// Its nodes start as parts of their own. Each that is still alone, and well connected, joins a
// well-connected neighbouring part, drawn with a probability that grows as exp(gain / theta).
// A set is well connected when parting it from the rest of the community would not raise quality.
#pragma once

#include <algorithm>

#include "graph/row_warming.hpp"
#include "graph/weight_tally.hpp"
#include "objectives/objective.hpp"
#include "optimiser/refinement/part_draw.hpp"
#include "support/workers.hpp"

namespace communities {

template <Objective O, class Sum>
class alignas(kThreadAlignment) CommunityRefiner {
 public:
  using Totals = typename O::Totals;

  /// All nodes stand in one list, with each community's members side by side, and a part goes by
  /// the position of its first member there. `partAt` gets the part of each position.
  CommunityRefiner(const O& objective, const Graph& graph, const Adjacency<Sum>& adjacency,
                   const NodeId* positionOf, NodeId* partAt, NodeId largestCommunity, double theta)
      : objective_(objective),
        nodes_(graph.nodes),
        adjacency_(adjacency),
        hasLowerBounds_(O::kLinear && !graph.totals.hasNegativeWeights),
        positionOf_(positionOf),
        partAt_(partAt),
        partOfMember_(largestCommunity + 1),
        parts_(largestCommunity + 1),
        penalties_(HasBondInside<O> ? largestCommunity : 0),
        states_(largestCommunity),
        reached_(graph.nodeCount()),
        draw_(largestCommunity, theta) {}

  /// The members start at the position `first`. `known` gives the community's totals where a sum
  /// over its nodes would miss the edges between them.
  [[gnu::noinline]] void refine(std::span<const NodeId> members, NodeId first, const Totals* known,
                                Random random) {
    members_ = members;
    first_ = first;
    const auto size = static_cast<NodeId>(members.size());
    Totals whole{};
    for (NodeId member = 0; member < size; ++member) {
      parts_[member] = {objective_.totalsOf(nodes_, members[member]), 0, 0};
      states_[member] = 0;
      partOfMember_[member] = member;
      if constexpr (O::kLinear) whole = objective_.with(whole, parts_[member].totals, 0);
    }
    parts_[size] = {};
    partOfMember_[size] = size;
    whole_ = O::kLinear ? whole : *known;
    if constexpr (HasBondInside<O>) {
      for (NodeId member = 0; member < size; ++member) {
        penalties_[member] = -objective_.bondInside(parts_[member].totals, whole_, 0);
      }
    }
    for (NodeId begin = 0; begin < size; begin += kWarmedRows) {
      const NodeId end = std::min<NodeId>(size, begin + kWarmedRows);
      warmLabels(adjacency_, members.subspan(begin, end - begin), {positionOf_, nodes_.count()});
      visitEach(begin, end, random);
    }
    for (NodeId member = 0; member < size; ++member) {
      partAt_[first + member] = first + partOfMember_[member];
    }
  }

 private:
  static constexpr std::uint8_t kWasJoined = 1;
  /// Without this, a part's `weightToRest` still lacks the edges of its first member.
  static constexpr std::uint8_t kWasMeasured = 2;

  struct Part {
    Totals totals;
    Sum tally;
    Sum weightToRest;  ///< To the rest of the community.
  };

  /// A node's part as an index into `parts_`, or the member count for a node of another community.
  auto partIndexer() const {
    return [positionOf = positionOf_, partOf = partOfMember_.data(), first = first_,
            size = static_cast<NodeId>(members_.size())](NodeId node) {
      return partOf[std::min(positionOf[node] - first, size)];
    };
  }

  /// Not inlined, because engines switch to optimised code only at a call.
  [[gnu::noinline]] void visitEach(NodeId begin, NodeId end, Random& random) {
    for (NodeId member = begin; member < end; ++member) {
      if ((states_[member] & kWasJoined) == 0) visit(member, random);
    }
  }

  [[gnu::always_inline]] void visit(NodeId member, Random& random) {
    Part* const parts = parts_.data();
    WeightTally tally(parts, reached_.data());
    tally.addRow(adjacency_, members_[member], partIndexer());
    tally.take(members_.size());

    const O objective = objective_;
    const Totals own = parts[member].totals;
    typename PartDraw<Sum>::Options options = draw_.start();
    Sum weightToRest = 0;
    for (const NodeId part : tally.reached()) {
      const Sum weight = tally.take(part);
      weightToRest += weight;
      if (!O::kLinear && weight <= 0) continue;
      options.offer(part, weight, cohesion(objective, own, parts[part].totals, weight));
    }
    parts[member].weightToRest = weightToRest;
    states_[member] = kWasMeasured;
    if (options.empty() || !holdsBy(parts[member], weightToRest)) return;

    // Testing only the part that was drawn spares a pass over the edges. Drawing again among the
    // well-connected parts if it fails gives the same distribution as testing all first.
    options.offerStaying(member);
    auto drawn = draw_.from(options, random);
    if (drawn.part != member && !isWellConnected(drawn.part, drawn.weight)) {
      drawn = drawAgain(options, random);
    }
    if (drawn.part != member) join(member, drawn.part, drawn.weight);
  }

  [[gnu::noinline]] auto drawAgain(typename PartDraw<Sum>::Options options, Random& random) {
    options.keepIf([&](NodeId part) { return isWellConnected(part); });
    return draw_.from(options, random);
  }

  [[gnu::always_inline]] bool holdsBy(const Part& part, Sum weightToRest) const {
    if constexpr (HasBondInside<O>) {
      return weightToRest >= penalties_[&part - parts_.data()];
    } else {
      O objective = objective_;
      return takeApart(objective, part.totals, whole_, weightToRest) >= 0;
    }
  }

  /// The weight to the joining node alone often settles it, and then no edges need be read.
  [[gnu::always_inline]] bool isWellConnected(NodeId index, Sum weightToJoiner) {
    return (hasLowerBounds_ && holdsBy(parts_[index], weightToJoiner)) || isWellConnected(index);
  }

  [[gnu::noinline]] bool isWellConnected(NodeId index) {
    Part& part = parts_[index];
    if ((states_[index] & kWasMeasured) == 0) {
      part.weightToRest += measureWeightToRest(members_[index]);
      states_[index] |= kWasMeasured;
    }
    return holdsBy(part, part.weightToRest);
  }

  Sum measureWeightToRest(NodeId node) const {
    Sum sum = 0;
    adjacency_.forEachEdge(
        node, [&, indexOf = partIndexer(), size = members_.size()](NodeId other, Sum weight) {
          sum += weight * static_cast<Sum>(indexOf(other) < size);
        });
    return sum;
  }

  void join(NodeId member, NodeId index, Sum weight) {
    Part& part = parts_[index];
    if constexpr (HasBondInside<O>) {
      const double between = -objective_.bond(parts_[member].totals, part.totals, 0);
      penalties_[index] += penalties_[member] - 2 * between;
    }
    part.totals = objective_.with(std::move(part.totals), parts_[member].totals, weight);
    part.weightToRest += parts_[member].weightToRest - 2 * weight;
    states_[index] |= kWasJoined;
    partOfMember_[member] = index;
  }

  O objective_;
  const NodeWeights& nodes_;
  Adjacency<Sum> adjacency_;
  bool hasLowerBounds_;
  const NodeId* positionOf_;
  NodeId* partAt_;
  std::span<const NodeId> members_;
  NodeId first_ = 0;
  Totals whole_{};
  Buffer<NodeId> partOfMember_;
  Storage<Part> parts_;
  /// Where totals are long lists: what each part's bond with the rest lacks of its weight to it.
  Buffer<double> penalties_;
  Buffer<std::uint8_t> states_;
  Buffer<NodeId> reached_;
  PartDraw<Sum> draw_;
};

}  // namespace communities
