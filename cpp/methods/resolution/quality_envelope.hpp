#pragma once

#include <vector>

#include "graph/grouping.hpp"

namespace communities {

/// A partition, whose quality is the line `reward - resolution * penalty`, and where it is best.
struct ProfileStep {
  Grouping communities;
  double reward = 0;
  double penalty = 0;
  double modularity = 0;
  double from = 0;
  double to = 0;
};

/// The upper envelope of the lines offered: the best partition for each resolution in a range.
class QualityEnvelope {
 public:
  /// No reward is larger in magnitude than `rewardScale`.
  QualityEnvelope(double low, double high, double rewardScale)
      : low_(low), high_(high), rewardScale_(rewardScale) {}

  /// Keeps the partition if it is the best somewhere, and drops those that then are best nowhere.
  void offer(ProfileStep found);

  /// They tile the range, by rising resolution and so by falling penalty.
  const std::vector<ProfileStep>& steps() const { return steps_; }
  std::vector<ProfileStep> takeSteps() { return std::move(steps_); }

 private:
  /// Whether `first` is better than `second`, by more than rounding, at either end of `interval`.
  bool leadsIn(const ProfileStep& interval, const ProfileStep& first,
               const ProfileStep& second) const;

  double low_;
  double high_;
  double rewardScale_;
  std::vector<ProfileStep> steps_;
};

}  // namespace communities
