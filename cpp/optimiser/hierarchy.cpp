#include "optimiser/hierarchy.hpp"

#include "graph/aggregation.hpp"

namespace communities {
namespace {

/// A level takes about this share of the time that is left. Only progress reports depend on it.
constexpr double kLevelShare = 0.6;

/// Two levels that each keep this share of the edges would set the peak of memory. So such a level
/// is dropped first, and the next is made from the base graph, which is hardly more work.
constexpr double kLargeLevelShare = 0.65;

}  // namespace

Solution evaluate(const AnyObjective& objective, const Graph& graph, Grouping communities,
                  const Workers& workers) {
  NodeWeights weights = communityWeights(graph, communities.groupOf, communities.count, workers);
  const double quality = qualityOf(objective, weights);
  return {std::move(communities), std::move(weights), quality, {}};
}

CommunityId countSmall(const Solution& solution, const SizeBounds& bounds) {
  if (!bounds.hasMinimum()) return 0;
  const std::vector<double>& sizes = solution.weights.size;
  return std::count_if(sizes.begin(), sizes.end(), [&](double size) { return size < bounds.min; });
}

void Hierarchy::aggregateBy(Grouping groups) {
  search_.monitor.report(Phase::Aggregate, kShareBeforeAggregation);
  if (coarse_.neighbors.size() > kLargeLevelShare * base_.neighbors.size()) {
    coarse_ = {};
    coarse_ = aggregate(base_, {labelsOfBase(groups.groupOf), groups.count}, search_.workers);
  } else {
    coarse_ = aggregate(top(), groups, search_.workers);
  }
  steps_.push_back(std::move(groups));
  enterLevel();
}

Solution Hierarchy::finish(Grouping communities) {
  Solution solution = evaluate(search_.objective, top(), std::move(communities), search_.workers);
  solution.communities.groupOf = labelsOfBase(std::move(solution.communities.groupOf));
  solution.steps = std::move(steps_);
  return solution;
}

Membership Hierarchy::labelsOfBase(Membership labels) const {
  for (std::size_t step = steps_.size(); step-- > 0;) labels = expand(steps_[step].groupOf, labels);
  return labels;
}

void Hierarchy::enterLevel() {
  const double start = 1 - shareLeft_;
  shareLeft_ *= 1 - kLevelShare;
  stage_.reset();
  stage_.emplace(search_.monitor, start, 1 - shareLeft_);
  search_.level = steps_.size();
  search_.monitor.setLevel(search_.level);
  ++search_.stats.passes;
}

}  // namespace communities
