#include "live/ledger.hpp"

#include <array>

#include "support/portable_math.hpp"

namespace communities::live {
namespace {

constexpr std::array kArrays{&NodeWeights::strength, &NodeWeights::inner, &NodeWeights::size,
                             &NodeWeights::outStrength, &NodeWeights::inStrength};
constexpr std::size_t kUndirectedArrays = 3;

/// A sum carries the rounding of the largest value that it has had.
constexpr double kMostShrinkage = 8;

/// Squares of sums between the inverse of this and itself neither vanish nor overflow.
constexpr double kWidestScale = 0x1p100;

/// The inverse of a smaller unit would be infinite.
constexpr double kLeastUnit = 0x1p-1020;

/// Rounding grows as the root of the number of steps: after a million, it is 1e-13 of a sum. Larger
/// graphs wait for longer, so that the recounts cost each step next to nothing.
constexpr double kMostRoundings = 1e6;

}  // namespace

void addWeights(NodeWeights& into, NodeId at, const NodeWeights& from, NodeId node, double sign) {
  for (const auto array : kArrays) {
    if (!(from.*array).empty()) (into.*array)[at] += sign * (from.*array)[node];
  }
}

void resizeWeights(NodeWeights& weights, NodeId count, bool directed) {
  for (const auto array : std::span(kArrays).first(directed ? kArrays.size() : kUndirectedArrays)) {
    (weights.*array).resize(count);
  }
}

Ledger::Ledger(ObjectiveKind kind, double resolution, bool directed)
    : kind_(kind), resolution_(resolution), totals_{.directed = directed}, scorer_(objective()) {}

void Ledger::grow(NodeId room) {
  resizeWeights(nodes_, room, totals_.directed);
  resizeWeights(communities_, room, totals_.directed);
}

template <class Change>
void Ledger::edit(CommunityId community, Change change) {
  const Terms before = termsOf(scorer_, communities_, community);
  change();
  terms_ = terms_ + (termsOf(scorer_, communities_, community) - before);
  ++roundings_;
}

void Ledger::addEnd(NodeWeights& weights, NodeId at, bool leaves, Weight change) const {
  weights.strength[at] += change;
  if (totals_.directed) (leaves ? weights.outStrength : weights.inStrength)[at] += change;
}

void Ledger::setSize(NodeId node, CommunityId community, double size) {
  const double change = size - std::exchange(nodes_.size[node], size);
  edit(community, [&] { communities_.size[community] += change; });
  totals_.size += change;
  peakSize_ = std::max(peakSize_, totals_.size);
}

void Ledger::removeNode(NodeId node, CommunityId community) {
  setSize(node, community, 0);
  addWeights(nodes_, node, nodes_, node, -1);
}

void Ledger::changeEdge(const Roster& roster, NodeId source, NodeId target, Weight change) {
  const Weight units = inUnits(change);
  addEnd(nodes_, source, true, units);
  addEnd(nodes_, target, false, units);
  if (source == target) nodes_.inner[source] += units;
  const CommunityId from = roster.communityOf(source);
  const CommunityId to = roster.communityOf(target);
  edit(from, [&] { addEnd(communities_, from, true, units); });
  edit(to, [&] {
    addEnd(communities_, to, false, units);
    if (from == to) communities_.inner[to] += units;
  });
  totals_.weight += units;
  peakWeight_ = std::max(peakWeight_, totals_.weight);
}

void Ledger::move(NodeId node, CommunityId from, CommunityId to, Weight weightToOld,
                  Weight weightToNew) {
  const auto shift = [&](CommunityId community, double sign, Weight between) {
    edit(community, [&] {
      addWeights(communities_, community, nodes_, node, sign);
      communities_.inner[community] += sign * inUnits(between);
    });
  };
  shift(from, -1, weightToOld);
  shift(to, 1, weightToNew);
}

void Ledger::clear(CommunityId community) {
  edit(community, [&] { addWeights(communities_, community, communities_, community, -1); });
}

bool Ledger::needsRecount(const Rows& rows) const {
  const Weight weight = totals_.weight;
  const bool fitsUnit = weight == 0 || (weight > 1 / kWidestScale && weight < kWidestScale);
  return !fitsUnit || weight * kMostShrinkage < peakWeight_ ||
         totals_.size * kMostShrinkage < peakSize_ ||
         roundings_ > kMostRoundings + rows.linkCount() + nodes_.count();
}

void Ledger::recount(const Rows& rows, const Roster& roster) {
  Weight heaviest = 0;
  rows.forEachEdge([&](NodeId, NodeId, Weight weight) { heaviest = std::max(heaviest, weight); });
  totals_ = {.unit = heaviest > 0 ? portable::powerOfTwoUpTo(std::max(heaviest, kLeastUnit)) : 1,
             .directed = totals_.directed};
  perUnit_ = 1 / totals_.unit;

  const NodeId room = nodes_.count();
  for (const auto array : kArrays) {
    if (array != &NodeWeights::size) std::fill((nodes_.*array).begin(), (nodes_.*array).end(), 0);
    std::fill((communities_.*array).begin(), (communities_.*array).end(), 0);
  }
  rows.forEachEdge([&](NodeId source, NodeId target, Weight weight) {
    const Weight units = inUnits(weight);
    addEnd(nodes_, source, true, units);
    addEnd(nodes_, target, false, units);
    const CommunityId community = roster.communityOf(source);
    if (source == target) {
      nodes_.inner[source] = units;
    } else if (community == roster.communityOf(target)) {
      communities_.inner[community] += units;
    }
  });
  for (NodeId node = 0; node < room; ++node) {
    if (roster.communityOf(node) == kNone) continue;
    addWeights(communities_, roster.communityOf(node), nodes_, node, 1);
    totals_.weight += nodes_.strength[node] / 2;
    totals_.size += nodes_.size[node];
  }
  terms_ = {};
  for (CommunityId community = 0; community < roster.bound(); ++community) {
    terms_ = terms_ + termsOf(scorer_, communities_, community);
  }
  peakWeight_ = totals_.weight;
  peakSize_ = totals_.size;
  roundings_ = 0;
}

}  // namespace communities::live
