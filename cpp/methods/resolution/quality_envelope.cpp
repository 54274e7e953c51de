#include "methods/resolution/quality_envelope.hpp"

#include <algorithm>
#include <cmath>

namespace communities {
namespace {

/// Equally good partitions differ by up to this share through rounding, and get no step for it.
constexpr double kNoise = 1e-13;

double crossing(const ProfileStep& coarser, const ProfileStep& finer) {
  return (coarser.reward - finer.reward) / (coarser.penalty - finer.penalty);
}

}  // namespace

bool QualityEnvelope::leadsIn(const ProfileStep& interval, const ProfileStep& first,
                              const ProfileStep& second) const {
  const double extraReward = first.reward - second.reward - kNoise * rewardScale_;
  const double extraPenalty = first.penalty - second.penalty + kNoise * std::abs(first.penalty);
  return extraReward > interval.from * extraPenalty || extraReward > interval.to * extraPenalty;
}

void QualityEnvelope::offer(ProfileStep found) {
  // Two lines are furthest apart at an end of an interval, so the ends decide.
  const auto isOvertaken = [&](const ProfileStep& step) { return leadsIn(step, found, step); };
  if (!steps_.empty() && std::none_of(steps_.begin(), steps_.end(), isOvertaken)) return;

  std::size_t keptCount = 0;
  for (ProfileStep& step : steps_) {
    if (leadsIn(step, step, found)) std::swap(steps_[keptCount++], step);
  }
  steps_.resize(keptCount + 1);
  std::size_t place = keptCount;
  for (; place > 0 && steps_[place - 1].penalty < found.penalty; --place) {
    steps_[place] = std::move(steps_[place - 1]);
  }

  found.from = low_;
  found.to = high_;
  if (place > 0) {
    ProfileStep& coarser = steps_[place - 1];
    found.from = coarser.to = std::clamp(crossing(coarser, found), coarser.from, high_);
  }
  if (place < keptCount) {
    ProfileStep& finer = steps_[place + 1];
    found.to = finer.from = std::clamp(crossing(found, finer), found.from, finer.to);
  }
  steps_[place] = std::move(found);
}

}  // namespace communities
