// Bisection over the resolution (after Traag, Krings and Van Dooren 2013). A partition's quality is
// a line in the resolution, so the best quality is convex, and a partition that is best at both
// ends of an interval is best all through it. After the two ends of the range, runs are therefore
// made only where two steps cross, and first where the most quality could still be missing.
#include "methods/resolution/resolution_profile.hpp"

#include <algorithm>
#include <array>

#include "graph/aggregation.hpp"
#include "methods/constrained_start.hpp"
#include "methods/keep_labels.hpp"
#include "optimiser/ensemble/ensemble.hpp"
#include "support/sorting.hpp"

namespace communities {
namespace {

/// By default all runs together cover this many nodes and edges, within the two limits below. That
/// takes seconds, and the steps of a graph that gets more than the fewest runs fit in 40 MB.
constexpr double kDefaultWork = 1e7;
constexpr double kFewestDefaultRuns = 16;
constexpr double kMostDefaultRuns = 1000;

/// Resolutions that differ by less than this share count as one.
constexpr double kSameResolution = 1e-9;

/// Where a run at a border starts. A kind is used once those before it have tried every border.
enum class Start { FinerStep, Singletons, CoarserStep };
constexpr std::array kStarts{Start::FinerStep, Start::Singletons, Start::CoarserStep};

std::uint32_t defaultRuns(const Graph& graph) {
  const double work = 1.0 + graph.nodeCount() + 0.5 * graph.neighbors.size();
  return static_cast<std::uint32_t>(
      std::clamp(kDefaultWork / work, kFewestDefaultRuns, kMostDefaultRuns));
}

/// The step whose lower border is the most promising one not in `tried`; 0 if there is none.
/// `tried` is sorted, and holds both ends of the range.
std::size_t nextBorder(const std::vector<ProfileStep>& steps, const std::vector<double>& tried) {
  std::size_t best = 0;
  double bestGap = -1;
  for (std::size_t step = 1; step < steps.size(); ++step) {
    const double border = steps[step].from;
    const auto next = std::lower_bound(tried.begin() + 1, tried.end() - 1, border);
    const double below = border - *(next - 1);
    const double above = *next - border;
    if (std::min(below, above) <= kSameResolution * border) continue;
    // How far the corner lies under the chord of the nearest runs, which bounds a convex curve.
    const double bend = steps[step - 1].penalty - steps[step].penalty;
    const double gap = bend * below * (above / (below + above));
    if (gap <= bestGap) continue;
    best = step;
    bestGap = gap;
  }
  return best;
}

class Profiler {
 public:
  Profiler(const Graph& graph, const Options& options, const ProfileOptions& profile,
           Monitor& monitor)
      : graph_(graph),
        options_(options),
        search_{objectiveAt(profile.low), settingsFor(options, graph), Random(options.seed),
                monitor},
        envelope_(profile.low, profile.high, rewardScale()),
        maxRuns_(profile.maxRuns.value_or(defaultRuns(graph))) {
    tried_.fill({profile.low, profile.high});
  }

  std::vector<ProfileStep> run() {
    for (const double end : tried_.front()) runAt(end, std::nullopt);
    while (runs_ < maxRuns_ && !search_.monitor.outOfTime() && runAtNextBorder()) {
    }
    return envelope_.takeSteps();
  }

 private:
  AnyObjective objectiveAt(double resolution) const {
    return makeObjective(options_.objective.kind, graph_.totals, resolution);
  }

  double rewardScale() const {
    const bool isShare = options_.objective.kind != ObjectiveKind::Cpm;
    return isShare ? 1 : graph_.totals.weight * graph_.totals.unit;
  }

  /// Returns false when every border has been tried from every start.
  bool runAtNextBorder() {
    const std::vector<ProfileStep>& steps = envelope_.steps();
    for (const Start start : kStarts) {
      std::vector<double>& tried = tried_[static_cast<std::size_t>(start)];
      const std::size_t finer = nextBorder(steps, tried);
      if (finer == 0) continue;
      const double border = steps[finer].from;
      tried.push_back(border);
      sortNumbers(tried);
      std::optional<Grouping> communities;
      if (start != Start::Singletons) {
        communities = steps[start == Start::FinerStep ? finer : finer - 1].communities;
      }
      runAt(border, std::move(communities));
      return true;
    }
    return false;
  }

  void runAt(double resolution, std::optional<Grouping> start) {
    const Monitor::Stage stage(search_.monitor, 1.0 * runs_ / maxRuns_, (runs_ + 1.0) / maxRuns_);
    ++runs_;
    search_.objective = objectiveAt(resolution);
    Outcome outcome = runEnsemble(search_, graph_, std::move(start), options_.ensemble);
    envelope_.offer(lineOf(std::move(outcome.best.communities.groupOf)));
  }

  ProfileStep lineOf(Membership labels) const {
    ProfileStep line{numberBySize(std::move(labels))};
    NodeWeights sums = communityWeights(graph_, line.communities.groupOf, line.communities.count);
    line.modularity = plainModularity(graph_.totals, sums);
    line.reward = qualityOf(objectiveAt(0), sums);
    // Not the difference of two qualities, in which large weights would swallow the penalty.
    sums.inner.clear();
    line.penalty = -qualityOf(objectiveAt(1), sums);
    return line;
  }

  const Graph& graph_;
  const Options& options_;
  Search search_;
  QualityEnvelope envelope_;
  std::array<std::vector<double>, kStarts.size()> tried_;  ///< Sorted resolutions, by start.
  std::uint32_t maxRuns_;
  std::uint32_t runs_ = 0;
};

void passLabelsOn(std::vector<ProfileStep>& steps) {
  for (std::size_t step = 1; step < steps.size(); ++step) {
    const Membership& before = steps[step - 1].communities.groupOf;
    Result result = resultOf(std::move(steps[step].communities.groupOf));
    keepLabels(result, std::vector<double>(before.begin(), before.end()), {});
    steps[step].communities.groupOf = std::move(result.membership);
  }
}

}  // namespace

std::vector<ProfileStep> resolutionProfile(EdgeList edges, const Options& options,
                                           const ProfileOptions& profile, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  const ScoredGraph scored =
      buildScoredGraph(std::move(edges), {options.objective.kind, profile.low});
  checkBounds(scored.graph.nodes, options.bounds);
  std::vector<ProfileStep> steps = Profiler(scored.graph, options, profile, monitor).run();
  if (options.keepLabels) passLabelsOn(steps);
  monitor.report(Phase::Done, 1);
  return steps;
}

}  // namespace communities
