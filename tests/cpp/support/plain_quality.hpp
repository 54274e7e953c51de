// The objectives straight from their formulas, on the raw edges. Shares no code with the core.
#pragma once

#include "objectives/scored_graph.hpp"
#include "test_graph.hpp"

namespace communities::testing {

class PlainQuality {
 public:
  PlainQuality(const TestGraph& graph, const ObjectiveChoice& objective);

  /// Labels are any numbers small enough to index an array.
  double operator()(const Membership& labels) const;

  /// The edge weight that one unit of quality stands for.
  double weightPerUnit() const;

  /// The same in the units of the core's graph, whose weights may be flows.
  double weightPerUnit(const GraphTotals& totals) const;

  /// Qualities near `quality` that differ by less than this are equal but for rounding.
  double slack(double quality) const;

  bool matches(double quality, const Membership& labels) const;

  /// The highest quality of any partition, by trying them all.
  double optimum() const;

 private:
  double pairs(double size) const;
  double bestCompletion(Membership& labels, NodeId next, CommunityId used) const;

  TestGraph graph_;  ///< Without the edges that the objective ignores, or with flows.
  ObjectiveKind kind_;
  double resolution_;
  double totalWeight_ = 0;
  double absoluteWeight_ = 0;
  double totalSize_ = 0;
};

/// One more than the highest label.
CommunityId labelBound(const Membership& labels);

}  // namespace communities::testing
