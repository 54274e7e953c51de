#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "graph/edge_list.hpp"

namespace communities::live {

/// An edge, as the row of one of its ends holds it.
struct Link {
  NodeId node;
  std::uint32_t twin : 31;  ///< Its place in the row of `node`, so that a removal needs no search.
  std::uint32_t arrives : 1;  ///< In a directed graph: it runs from `node` to this row's.
  Weight weight;
};

/// A pair's weight with what rounding has left out of it. So taking off what was added, in any
/// order and however often, leaves no edge.
struct PairWeight {
  Weight weight = 0;
  Weight residue = 0;

  PairWeight plus(Weight change) const;

  /// Nothing if the pair weighs less than `amount`.
  std::optional<PairWeight> minus(Weight amount) const;
};

/// The edges of a graph that changes, in the caller's own weights. Opposite directed edges are two
/// pairs. Finding a pair takes the time of the shorter of its two rows.
class Rows {
 public:
  explicit Rows(bool directed) : directed_(directed) {}

  void grow(NodeId room);

  /// For empty rows. The same edges in any order give the same rows.
  void fill(EdgeList edges);

  bool isDirected() const { return directed_; }
  std::size_t linkCount() const { return linkCount_; }

  /// Without the node's loop.
  std::span<const Link> of(NodeId node) const { return rows_[node]; }
  Weight loopOf(NodeId node) const { return loops_[node]; }

  PairWeight weightOf(NodeId source, NodeId target) const;

  /// A weight of 0 keeps its links until `dropIfEmpty`, so that it can be undone without a trace.
  void setWeight(NodeId source, NodeId target, PairWeight weight);
  void dropIfEmpty(NodeId source, NodeId target);

  /// Calls `visit(source, target, weight)` once for each edge, loops included.
  template <class Visit>
  void forEachEdge(Visit visit) const {
    for (NodeId node = 0; node < rows_.size(); ++node) {
      if (loops_[node] > 0) visit(node, node, loops_[node]);
      for (const Link& link : rows_[node]) {
        if (directed_ ? link.arrives == 0 : node < link.node) visit(node, link.node, link.weight);
      }
    }
  }

  /// The same for what rounding has left out of the weights, which may be negative.
  template <class Visit>
  void forEachResidue(Visit visit) const {
    for (const auto& [key, residue] : residues_)
      visit(key >> 32U, static_cast<NodeId>(key), residue);
  }

 private:
  /// The pair's place in the row of `source`, or `kNone`.
  std::uint32_t find(NodeId source, NodeId target) const;
  std::uint64_t keyOf(NodeId source, NodeId target) const;
  void append(NodeId source, NodeId target, Weight weight);
  void erase(NodeId node, std::uint32_t place);

  bool directed_;
  std::vector<std::vector<Link>> rows_;
  std::vector<Weight> loops_;
  std::map<std::uint64_t, Weight> residues_;  ///< Only those that are not 0.
  std::size_t linkCount_ = 0;
};

}  // namespace communities::live
