// Cluster-wise stability by the best Jaccard index is Hennig's (2007), here over seeds.
#include "methods/stability.hpp"

#include <algorithm>

#include "measures/compare.hpp"
#include "measures/used_labels.hpp"
#include "methods/clustering.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// Runs that are kept at once. It bounds the memory, and is more than any batch of threads.
constexpr std::uint32_t kRunSlots = 1024;

void addRun(Stability& sums, const UsedLabels& given, const Grouping& run) {
  const Contingency table(given.ranks, run);
  sums.agreement += adjustedRand(table);
  std::vector<double> jaccards(table.cellSizes.size());
  std::vector<double> best(given.ranks.count);
  for (CommunityId cell = 0; cell < jaccards.size(); ++cell) {
    const double common = table.cellSizes[cell];
    const CommunityId row = table.rowOf[cell];
    jaccards[cell] =
        common / (table.rowSizes[row] - common + table.columnSizes[table.columnOf[cell]]);
    best[row] = std::max(best[row], jaccards[cell]);
  }
  for (NodeId node = 0; node < sums.node.size(); ++node) {
    sums.node[node] += jaccards[table.cellOf[node]];
  }
  for (CommunityId rank = 0; rank < best.size(); ++rank) {
    sums.community[given.labelOf[rank]] += best[rank];
  }
}

}  // namespace

Stability stability(EdgeList edges, MembershipView labels, const Options& options,
                    std::uint32_t runCount, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Team team(options.threads);
  const Workers workers(team);
  const ScoredGraph scored = buildGraphFor(std::move(edges), options, workers);
  const Clustering clustering(scored, options);
  const UsedLabels given = rankLabels(labels);

  Stability means{0, std::vector<double>(labels.size()), std::vector<double>(given.bound)};
  std::vector<Grouping> runs(std::min(runCount, kRunSlots));
  const auto run = [&](std::uint32_t index, Monitor& own) {
    // Never the caller's own seed, which probably made the given partition.
    const std::uint64_t seed = Random(options.seed, index).next();
    runs[index % kRunSlots] = clustering.run(seed, own).outcome.best.communities;
  };
  runTasks(workers, monitor, runCount, 1, run, [&](std::uint32_t index) {
    addRun(means, given, std::exchange(runs[index % kRunSlots], {}));
  });

  means.agreement /= runCount;
  for (double& sum : means.node) sum /= runCount;
  for (double& sum : means.community) sum /= runCount;
  monitor.report(Phase::Done, 1);
  return means;
}

}  // namespace communities
