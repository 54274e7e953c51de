#include "live/edits.hpp"

#include <cmath>

namespace communities::live {
namespace {

class Editor {
 public:
  Editor(State& state, Impact& impact) : state_(state), rows_(state.rows), impact_(impact) {}

  /// Only weights change until all removals are known to be possible.
  std::optional<Refusal> removeEdges(const EdgeList& edges) {
    std::vector<PairWeight> before;
    std::vector<Weight> changes;
    for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
      const PairWeight had = rows_.weightOf(edges.source[edge], edges.target[edge]);
      const Weight amount = edges.weightOf(edge);
      const bool takesAll = amount == kWholePair && had.weight > 0;
      const std::optional<PairWeight> left = takesAll ? PairWeight() : had.minus(std::abs(amount));
      if (!left) {
        restore(edges, before);
        return Refusal{Refusal::Kind::Removal, edge, had.weight};
      }
      before.push_back(had);
      changes.push_back(left->weight - had.weight);
      if (had.weight > 0) rows_.setWeight(edges.source[edge], edges.target[edge], *left);
    }
    for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
      rows_.dropIfEmpty(edges.source[edge], edges.target[edge]);
      note(edges.source[edge], edges.target[edge], changes[edge]);
    }
    return std::nullopt;
  }

  void removeEdgesOf(NodeId node) {
    while (!rows_.of(node).empty()) {
      const Link link = rows_.of(node).back();
      removePair(link.arrives != 0 ? link.node : node, link.arrives != 0 ? node : link.node,
                 link.weight);
    }
    removePair(node, node, rows_.loopOf(node));
  }

  void addEdges(const EdgeList& edges) {
    for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
      if (edges.weightOf(edge) == 0) continue;
      const NodeId source = edges.source[edge];
      const NodeId target = edges.target[edge];
      const PairWeight had = rows_.weightOf(source, target);
      const PairWeight sum = had.plus(edges.weightOf(edge));
      rows_.setWeight(source, target, sum);
      note(source, target, sum.weight - had.weight);
    }
  }

 private:
  void restore(const EdgeList& edges, std::span<const PairWeight> before) {
    for (EdgeIndex edge = before.size(); edge-- > 0;) {
      if (before[edge].weight == 0) continue;
      rows_.setWeight(edges.source[edge], edges.target[edge], before[edge]);
    }
  }

  void removePair(NodeId source, NodeId target, Weight weight) {
    rows_.setWeight(source, target, {});
    rows_.dropIfEmpty(source, target);
    note(source, target, -weight);
  }

  void note(NodeId source, NodeId target, Weight change) {
    if (change == 0) return;
    ++impact_.changedPairs;
    impact_.changedWeight += std::abs(change);
    if (!state_.noteEdit(source, target, change)) return;
    impact_.unsettledEnds.push_back(source);
    impact_.unsettledEnds.push_back(target);
  }

  State& state_;
  Rows& rows_;
  Impact& impact_;
};

}  // namespace

EdgeIndex findOverflow(const EdgeList& edges, Weight total) {
  for (EdgeIndex edge = 0; edge < edges.weight.size(); ++edge) {
    total += edges.weight[edge];
    if (total > kMostTotalWeight) return edge;
  }
  return kNone;
}

std::optional<Refusal> applyEdits(State& state, const Edits& edits, Impact& impact) {
  const GraphTotals& totals = state.ledger.totals();
  const EdgeIndex overflow = findOverflow(edits.addedEdges, totals.weight * totals.unit);
  if (overflow != kNone) return Refusal{Refusal::Kind::Overflow, overflow, 0};

  Editor editor(state, impact);
  if (const auto refusal = editor.removeEdges(edits.removedEdges)) return refusal;
  for (const NodeId node : edits.emptiedNodes) editor.removeEdgesOf(node);
  for (const NodeId node : edits.droppedNodes) state.dropNode(node);
  state.makeRoom(largestId(edits.newNodes) + 1);
  for (const NodeId node : edits.newNodes) state.addNode(node, 1);
  editor.addEdges(edits.addedEdges);
  if (state.ledger.needsRecount(state.rows)) state.ledger.recount(state.rows, state.roster);
  return std::nullopt;
}

}  // namespace communities::live
