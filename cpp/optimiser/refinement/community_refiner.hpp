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

namespace communities {

template <Objective O, class Sum>
class CommunityRefiner {
 public:
  using Totals = typename O::Totals;

  /// All nodes stand in one list, with each community's members side by side, and a part goes by
  /// the position of its first member there. `partOf` starts with each node's own position.
  CommunityRefiner(const O& objective, const Graph& graph, const Adjacency<Sum>& adjacency,
                   NodeId* partOf, NodeId largestCommunity, double theta)
      : objective_(objective),
        nodes_(graph.nodes),
        adjacency_(adjacency),
        partOf_(partOf),
        parts_(largestCommunity + 1),
        wasJoined_(largestCommunity),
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
      parts_[member] = {objective_.totalsOf(nodes_, members[member]), 0, kUnmeasured};
      wasJoined_[member] = false;
      if constexpr (O::kLinear) whole = objective_.with(whole, parts_[member].totals, 0);
    }
    parts_[size] = {};
    whole_ = O::kLinear ? whole : *known;
    for (NodeId member = 0; member < size; ++member) {
      warmRowsAhead(adjacency_, members, member);
      if (!wasJoined_[member]) visit(member, random);
    }
  }

 private:
  static constexpr Sum kUnmeasured = std::numeric_limits<Sum>::lowest();

  struct Part {
    Totals totals;
    Sum tally;
    Sum weightToRest;  ///< To the rest of the community.
  };

  /// A node's part as an index into `parts_`, or the member count for a node of another community.
  auto partIndexer() const {
    return [partOf = partOf_, first = first_,
            size = static_cast<NodeId>(members_.size())](NodeId node) {
      // Another thread may be changing an outsider's part, but never to one of this community.
      return std::min(__atomic_load_n(partOf + node, __ATOMIC_RELAXED) - first, size);
    };
  }

  [[gnu::always_inline]] void visit(NodeId member, Random& random) {
    Part* const parts = parts_.data();
    WeightTally tally(parts, reached_.data());
    tally.add(adjacency_, members_[member], partIndexer());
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
    if (options.empty() || !isWellConnected(member)) return;

    // Testing only the part that was drawn spares a pass over the edges. Drawing again among the
    // well-connected parts if it fails gives the same distribution as testing all first.
    options.offerStaying(member);
    auto drawn = draw_.from(options, random);
    if (drawn.part != member && !isWellConnected(drawn.part)) {
      options.keepIf([&](NodeId part) { return isWellConnected(part); });
      drawn = draw_.from(options, random);
    }
    if (drawn.part != member) join(member, drawn.part, drawn.weight);
  }

  [[gnu::always_inline]] bool isWellConnected(NodeId index) {
    Part& part = parts_[index];
    if (part.weightToRest == kUnmeasured) part.weightToRest = measureWeightToRest(members_[index]);
    const Totals rest = objective_.without(whole_, part.totals, part.weightToRest);
    return cohesion(objective_, part.totals, rest, part.weightToRest) >= 0;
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
    part.totals = objective_.with(part.totals, parts_[member].totals, weight);
    part.weightToRest += parts_[member].weightToRest - 2 * weight;
    wasJoined_[index] = true;
    __atomic_store_n(partOf_ + members_[member], first_ + index, __ATOMIC_RELAXED);
  }

  O objective_;
  const NodeWeights& nodes_;
  Adjacency<Sum> adjacency_;
  NodeId* partOf_;
  std::span<const NodeId> members_;
  NodeId first_ = 0;
  Totals whole_{};
  Buffer<Part> parts_;
  Buffer<bool> wasJoined_;
  Buffer<NodeId> reached_;
  PartDraw<Sum> draw_;
};

}  // namespace communities
