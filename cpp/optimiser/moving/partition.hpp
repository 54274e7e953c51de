#pragma once

#include <algorithm>
#include <variant>

#include "graph/aggregation.hpp"
#include "graph/edge_list.hpp"
#include "objectives/objective.hpp"

namespace communities {

/// Stands for a community that has no members yet.
inline constexpr CommunityId kNewCommunity = kNone;

/// One node's change of community, with its edge weights into the two.
struct Move {
  NodeId node;
  CommunityId to;
  Weight weightToOld;
  Weight weightToNew;
};

/// A membership with the totals of its communities, which `apply` keeps in step.
template <Objective O, class Sum = Weight>
class Partition {
 public:
  using Totals = typename O::Totals;

  struct Record {
    Totals totals;
    Sum tally;  ///< For a `WeightTally`.
    NodeId memberCount;
  };

  /// All that a move between two communities in use changes.
  struct Undo {
    NodeId node;
    CommunityId from;
    Totals fromTotals;
    Totals toTotals;
  };

  /// A node seen as if taken out of its community, where each bond is the worth of one choice.
  struct Lifted {
    O objective;
    Totals node;
    double stayBond;

    double bondTo(const Totals& community, Weight between) const {
      return objective.bond(node, community, between);
    }
  };

  [[gnu::noinline]] Partition(const O& objective, const Graph& graph, Membership communityOf)
      : objective_(objective),
        nodes_(graph.nodes),
        communityOf_(std::move(communityOf)),
        records_(graph.nodeCount()),
        unused_(graph.nodeCount() + 1) {
    labelCount_ = communityOf_.empty() ? 0 : largestId(communityOf_) + 1;
    std::fill_n(records_.data(), labelCount_, Record{});
    sumRecords(graph);
    listUnused();
  }

  Partition(const Partition&) = delete;
  Partition& operator=(const Partition&) = delete;
  // Not inlined, like the constructor, so that all choices of a move share the code.
  [[gnu::noinline]] ~Partition() = default;

  CommunityId communityOf(NodeId node) const { return communityOf_[node]; }
  const CommunityId* labels() const { return communityOf_.data(); }
  const Totals& totalsOf(CommunityId community) const { return records_[community].totals; }
  NodeId memberCountOf(CommunityId community) const { return records_[community].memberCount; }
  bool isAlone(NodeId node) const { return memberCountOf(communityOf_[node]) == 1; }
  Record* records() { return records_.data(); }
  Membership release() { return std::move(communityOf_); }

  [[gnu::always_inline]] Lifted lift(NodeId node, Weight weightToOwn) const {
    Lifted lifted{objective_, objective_.totalsOf(nodes_, node), 0};
    lifted.stayBond =
        takeApart(lifted.objective, lifted.node, totalsOf(communityOf_[node]), weightToOwn);
    return lifted;
  }

  /// The rise in quality, in units of edge weight, that the move would bring.
  double gainOf(const Move& move) const {
    const Lifted lifted = lift(move.node, move.weightToOld);
    const bool isNew = move.to == kNewCommunity;
    return (isNew ? 0 : lifted.bondTo(records_[move.to].totals, move.weightToNew)) -
           lifted.stayBond;
  }

  /// Makes the move, and returns the community that the node is now in.
  [[gnu::always_inline]] CommunityId apply(const Move& move) {
    const Totals node = objective_.totalsOf(nodes_, move.node);
    const CommunityId from = communityOf_[move.node];
    records_[from].totals =
        objective_.without(std::move(records_[from].totals), node, move.weightToOld);
    objective_.noteSplit(node, records_[from].totals, move.weightToOld);
    --records_[from].memberCount;
    noteIfUnused(from);

    const CommunityId to = move.to == kNewCommunity ? takeUnused() : move.to;
    objective_.noteJoin(node, records_[to].totals, move.weightToNew);
    records_[to].totals = objective_.with(std::move(records_[to].totals), node, move.weightToNew);
    ++records_[to].memberCount;
    return communityOf_[move.node] = to;
  }

  /// Makes a move into a community that may have emptied since the move was chosen. The objective
  /// must be linear, and `listUnused` must follow before the next `apply`.
  [[gnu::always_inline]] void applyLate(NodeId node, CommunityId to) {
    const Totals totals = objective_.totalsOf(nodes_, node);
    Record& left = records_[std::exchange(communityOf_[node], to)];
    left.totals = objective_.without(left.totals, totals, 0);
    --left.memberCount;
    records_[to].totals = objective_.with(records_[to].totals, totals, 0);
    ++records_[to].memberCount;
  }

  [[gnu::noinline]] void listUnused() {
    unusedCount_ = 0;
    for (CommunityId label = labelCount_; label-- > 0;) noteIfUnused(label);
  }

  Undo undoOf(const Move& move) const {
    const CommunityId from = communityOf_[move.node];
    return {move.node, from, totalsOf(from), totalsOf(move.to)};
  }

  /// Takes back the latest `applyLate`, bit for bit. The objective must keep no state.
  void undo(const Undo& before) {
    Record& to = records_[std::exchange(communityOf_[before.node], before.from)];
    to.totals = before.toTotals;
    --to.memberCount;
    records_[before.from].totals = before.fromTotals;
    ++records_[before.from].memberCount;
  }

 private:
  [[gnu::noinline]] void sumRecords(const Graph& graph) {
    for (NodeId node = 0; node < graph.nodeCount(); ++node) {
      Record& record = records_[communityOf_[node]];
      ++record.memberCount;
      if constexpr (O::kLinear) {
        record.totals = objective_.with(record.totals, objective_.totalsOf(nodes_, node), 0);
      }
    }
    if constexpr (!O::kLinear) {
      start_ = communityWeights(graph, communityOf_, labelCount_);
      objective_.observe(start_);
      for (CommunityId label = 0; label < labelCount_; ++label) {
        records_[label].totals = objective_.totalsOf(start_, label);
      }
    }
  }

  void noteIfUnused(CommunityId label) {
    unused_[unusedCount_] = label;
    unusedCount_ += records_[label].memberCount == 0 ? 1 : 0;
  }

  CommunityId takeUnused() {
    const CommunityId label = unusedCount_ > 0 ? unused_[--unusedCount_] : labelCount_++;
    records_[label] = {};  // Rounding may have left a trace of its former members.
    return label;
  }

  O objective_;
  const NodeWeights& nodes_;
  Membership communityOf_;
  /// Of the first communities, whose totals may borrow from it.
  std::conditional_t<O::kLinear, std::monostate, NodeWeights> start_;
  Storage<Record> records_;
  CommunityId labelCount_ = 0;  ///< The records from here on are not yet touched.
  Buffer<CommunityId> unused_;
  NodeId unusedCount_ = 0;
};

}  // namespace communities
