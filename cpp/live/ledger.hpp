#pragma once

#include "live/roster.hpp"
#include "live/rows.hpp"
#include "objectives/any_objective.hpp"

namespace communities::live {

/// Adds `sign` times what one node or community carries to another.
void addWeights(NodeWeights& into, NodeId at, const NodeWeights& from, NodeId node, double sign);

/// Gives each array that the live objectives read this length.
void resizeWeights(NodeWeights& weights, NodeId count, bool directed);

/// Calls `use` with the objective's own type. Unlike `resolve`, it compiles no code for the others.
template <class Use>
auto withLiveObjective(const AnyObjective& objective, Use use) {
  if (const auto* directed = std::get_if<DirectedModularity>(&objective)) return use(*directed);
  return use(*std::get_if<Potts>(&objective));
}

/// The running sums of nodes and communities, and with them the quality. Its arguments are the
/// caller's weights, and its sums are in units of `totals().unit`, as a `Graph`'s are.
class Ledger {
 public:
  Ledger(ObjectiveKind kind, double resolution, bool directed);

  void grow(NodeId room);

  const NodeWeights& nodes() const { return nodes_; }
  const NodeWeights& communities() const { return communities_; }
  const GraphTotals& totals() const { return totals_; }
  double inUnits(Weight weight) const { return weight * perUnit_; }

  ObjectiveKind kind() const { return kind_; }
  double resolution() const { return resolution_; }
  void setResolution(double resolution) { resolution_ = resolution; }
  AnyObjective objective() const { return makeObjective(kind_, totals_, resolution_); }
  double quality() const { return qualityOf(objective(), terms_); }

  void setSize(NodeId node, CommunityId community, double size);
  /// It has no edges left.
  void removeNode(NodeId node, CommunityId community);
  void changeEdge(const Roster& roster, NodeId source, NodeId target, Weight change);
  void move(NodeId node, CommunityId from, CommunityId to, Weight weightToOld, Weight weightToNew);

  /// Drops what rounding has left of a community's former members.
  void clear(CommunityId community);

  /// Whether rounding may have piled up, or the weights have outgrown the unit.
  bool needsRecount(const Rows& rows) const;
  void recount(const Rows& rows, const Roster& roster);

 private:
  template <class Change>
  void edit(CommunityId community, Change change);
  void addEnd(NodeWeights& weights, NodeId at, bool leaves, Weight change) const;

  ObjectiveKind kind_;
  double resolution_;
  GraphTotals totals_;
  double perUnit_ = 1;
  AnyObjective scorer_;  ///< For terms, which depend on neither the totals nor the resolution.
  NodeWeights nodes_;
  NodeWeights communities_;
  Terms terms_;
  // Since the last recount.
  Weight peakWeight_ = 0;
  double peakSize_ = 0;
  double roundings_ = 0;
};

}  // namespace communities::live
