#include "methods/hierarchical_leiden.hpp"

#include <numeric>

#include "graph/subgraphs.hpp"
#include "methods/clustering.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// A level takes about this share of the time that is left. Only progress reports depend on it.
constexpr double kTreeLevelShare = 0.25;

/// A cluster that is to be split, as a graph of its own.
struct Branch {
  CommunityId cluster = kNone;
  Membership nodes = {};  ///< The whole graph's node for each of its own.
  EdgeList edges = {};
  Grouping parts = {};
};

/// ER modularity counts pairs, and a set whose sizes add up to 1 or less has none.
bool isScorable(const EdgeList& edges, const Options& options) {
  return options.objective.kind != ObjectiveKind::ErModularity || edges.nodeSize.empty() ||
         std::accumulate(edges.nodeSize.begin(), edges.nodeSize.end(), 0.0) > 1;
}

/// Returns the resolution that was used.
double splitBranch(Branch& branch, const Options& options, Monitor& monitor,
                   const Workers& workers) {
  const ScoredGraph scored = buildGraphFor(branch.edges.copy(), options, workers);
  Found found = Clustering(scored, options).run(options.seed, monitor, workers);
  branch.parts = numberBySize(std::move(found.outcome.best.communities.groupOf));
  return found.resolution;
}

/// Makes the branch's parts clusters of the tree's last level, and branches of those that are
/// large.
void addParts(ClusterTree& tree, const Branch& branch, double splitAbove,
              std::vector<Branch>& next) {
  const Members parts = listMembers(branch.parts);
  const CommunityId first = tree.parent.size();
  Members large{{0}, {}};
  for (CommunityId part = 0; part < branch.parts.count; ++part) {
    tree.parent.push_back(branch.cluster);
    tree.level.push_back(tree.memberships.size() - 1);
    tree.size.push_back(parts.of(part).size());
    for (const NodeId node : parts.of(part)) {
      tree.memberships.back()[branch.nodes[node]] = first + part;
    }
    // Parts come by falling size, so the large ones are the first.
    if (parts.of(part).size() > splitAbove) large.offsets.push_back(parts.offsets[part + 1]);
  }
  large.nodes = parts.nodes;
  CommunityId part = 0;
  for (EdgeList& edges : inducedGraphs(branch.edges, large)) {
    next.push_back({first + part, expand(parts.of(part), branch.nodes), std::move(edges)});
    ++part;
  }
}

}  // namespace

ClusterTree hierarchicalLeiden(EdgeList edges, const Options& options, double splitAbove,
                               Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Team team(options.threads);
  const Workers workers(team);
  ClusterTree tree;
  tree.memberships.emplace_back(edges.nodeCount);
  Options below = options;
  std::vector<Branch> branches;
  {
    const Monitor::Stage stage(monitor, 0, kTreeLevelShare);
    Branch whole{kNone, singletons(edges.nodeCount).groupOf, std::move(edges)};
    const double resolution = splitBranch(whole, options, monitor, workers);
    addParts(tree, whole, splitAbove, branches);
    if (options.objective.kind == ObjectiveKind::Cpm) below.objective.resolution = resolution;
    below.initial = {};
    below.count.reset();
  }

  for (double left = 1 - kTreeLevelShare; !branches.empty(); left *= 1 - kTreeLevelShare) {
    const Monitor::Stage stage(monitor, 1 - left, 1 - left * (1 - kTreeLevelShare));
    const std::size_t depth = tree.memberships.size();
    std::vector<Branch> next;
    const auto split = [&](std::uint32_t index, Monitor& own) {
      Branch& branch = branches[index];
      if (!own.outOfTime() && isScorable(branch.edges, below)) splitBranch(branch, below, own, {});
      // A run that was cut short has left nodes apart that belong together.
      if (own.cutShort()) branch.parts = {};
    };
    const auto collect = [&](std::uint32_t index) {
      const Branch branch = std::move(branches[index]);
      if (branch.parts.count < 2) return;
      if (tree.memberships.size() == depth) {
        tree.memberships.emplace_back(Membership(tree.memberships.back()));
      }
      addParts(tree, branch, splitAbove, next);
    };
    runTasks(workers, monitor, branches.size(), 2 + branches.size() / 32, split, collect);
    branches = std::move(next);
  }
  monitor.report(Phase::Done, 1);
  return tree;
}

}  // namespace communities
