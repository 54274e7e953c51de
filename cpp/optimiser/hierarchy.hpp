#pragma once

#include <optional>
#include <vector>

#include "graph/grouping.hpp"
#include "optimiser/search.hpp"

namespace communities {

/// A partition that a search found.
struct Solution {
  Grouping communities;
  NodeWeights weights;  ///< By community.
  double quality = 0;
  /// The aggregations that led to it, finest first. Each groups the groups of the one before.
  std::vector<Grouping> steps;
};

/// Scores a partition of `graph`.
Solution evaluate(const AnyObjective& objective, const Graph& graph, Grouping communities,
                  const Workers& workers = {});

/// How many communities are below the minimum size.
CommunityId countSmall(const Solution& solution, const SizeBounds& bounds);

/// A graph aggregated again and again. Only the first and the coarsest level are kept.
class Hierarchy {
 public:
  Hierarchy(Search& search, const Graph& base) : search_(search), base_(base) { enterLevel(); }

  const Graph& top() const { return steps_.empty() ? base_ : coarse_; }

  /// Adds the level whose nodes are these groups of the top level's nodes.
  void aggregateBy(Grouping groups);

  /// Carries a partition of the top level down to the base.
  Solution finish(Grouping communities);

 private:
  /// Carries labels of the top level's nodes down to the base graph's.
  Membership labelsOfBase(Membership labels) const;
  void enterLevel();

  Search& search_;
  const Graph& base_;
  Graph coarse_;
  std::vector<Grouping> steps_;
  double shareLeft_ = 1;
  std::optional<Monitor::Stage> stage_;  ///< The top level's part of the run's progress.
};

}  // namespace communities
