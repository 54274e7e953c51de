#include "optimiser/bath/bath.hpp"

#include <algorithm>

#include "optimiser/bath/temperature.hpp"
#include "optimiser/moving/moving.hpp"

namespace communities {
namespace {

/// The heat falls in so many steps.
constexpr std::uint32_t kCoolingStepCount = 24;

/// Weak groups take long to form, and only do so near the heats at which chance freezes. So this
/// part of a cooling goes from a little above the hubs' heat to a little below that of most nodes.
constexpr double kSlowFrom = 0.2;
constexpr double kSlowTo = 0.75;
constexpr double kAboveHubs = 1.3;
constexpr double kBelowMost = 0.85;

/// At this share of their freezing heat, most nodes no longer move.
constexpr double kLastHeat = 0.25;

/// A reheating joins a cooling in the middle of its slow part.
constexpr double kReheatFrom = 0.45;

constexpr int kMostQuenchSweeps = 16;

/// The rest of a time limit is for the runs that follow the sweeps.
constexpr double kTimeForSweeps = 0.8;

double heatBetween(double high, double low, double share) {
  return low > 0 ? high * portable::exp(share * portable::log(low / high)) : 0;
}

/// `share` goes from 0 to 1 in a whole cooling.
double heatAt(double share, const CriticalHeats& heats) {
  const double high = kAboveHubs * heats.ofHubs;
  const double low = kBelowMost * heats.ofMost;
  if (share < kSlowFrom) {
    return heatBetween(std::max(heats.ofClearGroups, high), high, share / kSlowFrom);
  }
  if (share < kSlowTo) return heatBetween(high, low, (share - kSlowFrom) / (kSlowTo - kSlowFrom));
  return heatBetween(low, kLastHeat * heats.ofMost, (share - kSlowTo) / (1 - kSlowTo));
}

}  // namespace

Bath::Bath(Search& search, TimeLimit timeLimit)
    : search_(search),
      noise_(search.random),
      timeLimit_(timeLimit),
      startTime_(search.monitor.shareOfTime()) {}

Membership Bath::cool(const Graph& graph, CommunityId labelCount, std::uint32_t sweeps) {
  Membership labels(graph.nodeCount());
  for (NodeId node = 0; node < labels.size(); ++node) labels[node] = node % labelCount;
  search_.random.shuffle(std::span(labels));
  coolFrom(0, graph, labelCount, sweeps, labels);
  return labels;
}

Membership Bath::reheat(const Graph& graph, CommunityId labelCount, std::uint32_t sweeps,
                        Membership labels) {
  coolFrom(kReheatFrom, graph, labelCount, sweeps, labels);
  return labels;
}

void Bath::quench(const Graph& graph, CommunityId labelCount, Membership& labels) {
  const Monitor::Stage stage(search_.monitor, 1, 1);
  double gain = 0;
  for (int done = 0; done < kMostQuenchSweeps && !search_.monitor.outOfTime(); ++done) {
    const double more = moveInBath(search_, graph, labels, {noise_, labelCount, 0}, 1);
    gain += more;
    if (more <= search_.settings.plan.tolerance * gain) return;
  }
}

void Bath::coolFrom(double share, const Graph& graph, CommunityId labelCount, std::uint32_t sweeps,
                    Membership& labels) {
  if (labelCount < 2 || search_.monitor.outOfTime()) return;
  const CriticalHeats heats = criticalHeats(search_.objective, graph, labelCount);
  const std::uint64_t steps = std::min(sweeps, kCoolingStepCount);
  for (std::uint64_t step = 0; step < steps; ++step) {
    const Monitor::Stage stage(search_.monitor, 1.0 * step / steps, (step + 1.0) / steps);
    const double heat = heatAt(share + (1 - share) * (step + 0.5) / steps, heats);
    sweep(graph, {noise_, labelCount, heat}, sweeps * (step + 1) / steps - sweeps * step / steps,
          labels);
  }
  quench(graph, labelCount, labels);
}

void Bath::sweep(const Graph& graph, const BathMove& choice, std::uint32_t sweeps,
                 Membership& labels) {
  Monitor& monitor = search_.monitor;
  const double due = startTime_ + (1 - startTime_) * kTimeForSweeps * monitor.shareAtEndOfStage();
  const double cost = costOfRun(graph);
  // The very first sweep is made alone, to learn how long one takes.
  for (std::uint32_t batch = hasSwept_ ? sweeps : 1; sweeps > 0; batch = sweeps) {
    const double now = monitor.shareOfTime();
    if (timeLimit_ == TimeLimit::FitsIn && now + batch * cost * timePerCost_ > due) {
      hasLeftOutSweeps_ = true;
      batch = sweeps = now < due ? (due - now) / (cost * timePerCost_) : 0;
    }
    if (batch == 0 || monitor.outOfTime()) return;
    moveInBath(search_, graph, labels, choice, batch);
    timePerCost_ = (monitor.shareOfTime() - now) / (batch * cost);
    hasSwept_ = true;
    sweeps -= batch;
  }
}

}  // namespace communities
