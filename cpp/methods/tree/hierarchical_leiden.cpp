#include "methods/tree/hierarchical_leiden.hpp"

#include <numeric>

#include "graph/subgraphs.hpp"
#include "methods/count/strays.hpp"
#include "methods/tree/carry_over.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// A level takes about this share of the time that is left. Only progress reports depend on it.
constexpr double kTreeLevelShare = 0.25;

/// How far an inherited partition may stay below a fresh run. Below the top the graphs are small,
/// and two fresh runs often differ by as much as this.
constexpr double kTopTolerance = 0.009;
constexpr double kLowerTolerance = 0.05;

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

class TreeBuilder {
 public:
  TreeBuilder(const Options& options, double splitAbove, EarlierTree* earlier)
      : options_(options), splitAbove_(splitAbove), earlier_(earlier), workers_(team_) {}

  std::vector<Branch> splitTop(EdgeList edges, Monitor& monitor) {
    tree_.memberships.emplace_back(edges.nodeCount);
    Branch whole{kNone, singletons(edges.nodeCount).groupOf, std::move(edges)};
    const double resolution = search(whole, monitor, workers_);
    std::vector<Branch> branches;
    addParts(whole, branches);
    if (options_.objective.kind == ObjectiveKind::Cpm) options_.objective.resolution = resolution;
    options_.initial = {};
    options_.count.reset();
    return branches;
  }

  std::vector<Branch> splitLevel(std::vector<Branch> branches, Monitor& monitor) {
    const std::size_t depth = tree_.memberships.size();
    std::vector<Branch> next;
    const auto split = [&](std::uint32_t index, Monitor& own) { splitBelow(branches[index], own); };
    const auto collect = [&](std::uint32_t index) {
      const Branch branch = std::move(branches[index]);
      if (branch.parts.count < 2) return;
      if (tree_.memberships.size() == depth) {
        tree_.memberships.emplace_back(Membership(tree_.memberships.back()));
      }
      addParts(branch, next);
    };
    runTasks(workers_, monitor, branches.size(), 2 + branches.size() / 32, split, collect);
    return next;
  }

  ClusterTree finish() {
    tree_.id = singletons(tree_.parent.size()).groupOf;
    tree_.changed.assign(tree_.parent.size(), 1);
    if (earlier_ != nullptr) earlier_->passIdsOn(likenesses_, tree_);
    return std::move(tree_);
  }

 private:
  void splitBelow(Branch& branch, Monitor& monitor) const {
    if (earlier_ != nullptr && likenesses_[branch.cluster].isUnchanged) {
      branch.parts = numberBySize(renumberAnyLabels(inheritanceOf(branch).labels).groupOf);
      // Else the earlier tree may only have had a higher `splitAbove`.
      if (branch.parts.count > 1 || earlier_->splitsClustersOf(branch.nodes.size())) return;
    }
    if (!monitor.outOfTime() && isScorable(branch.edges, options_)) search(branch, monitor, {});
    // A run that was cut short has left nodes apart that belong together.
    if (monitor.cutShort()) branch.parts = {};
  }

  /// Returns the resolution that was used.
  double search(Branch& branch, Monitor& monitor, const Workers& workers) const {
    const bool inherits = hasInheritance(branch);
    EdgeList edges = branch.edges.copy();
    const Renumbering renumbering =
        inherits ? Renumbering() : Renumbering(edges, options_, workers);
    ScoredGraph scored = buildGraphFor(std::move(edges), options_, workers);
    Found fresh = [&] {
      const Monitor::Stage stage(monitor, 0, inherits ? 0.5 : 1);
      return Clustering(scored, options_).run(options_.seed, monitor, workers);
    }();
    const double resolution = fresh.resolution;
    const Monitor::Stage stage(monitor, 0.5, 1);
    Grouping parts = inherits ? carryOver(scored, options_, inheritanceOf(branch), std::move(fresh),
                                          monitor, workers)
                              : std::move(fresh.outcome.best.communities);
    branch.parts = numberBySize(renumbering.undo(std::move(parts.groupOf)));
    if (options_.count) branch.parts = Strays(scored.graph, options_).putLast(branch.parts);
    return resolution;
  }

  bool hasInheritance(const Branch& branch) const {
    if (earlier_ == nullptr || branch.cluster == kNone) return earlier_ != nullptr;
    const Likeness& model = likenesses_[branch.cluster];
    return model.isUnchanged || (model.cluster != kNone && earlier_->wasSplit(model.cluster));
  }

  /// Below the top, a branch inherits the parts of the cluster that it resembles most.
  Inheritance inheritanceOf(const Branch& branch) const {
    const CommunityId model = branch.cluster == kNone ? kNone : likenesses_[branch.cluster].cluster;
    const std::uint32_t level = model == kNone ? 0 : earlier_->levelOf(model) + 1;
    Inheritance inherited;
    inherited.tolerance = model != kNone            ? kLowerTolerance
                          : earlier_->isDisturbed() ? kTopTolerance
                                                    : kInfinity;
    for (const NodeId node : branch.nodes) {
      const CommunityId cluster = earlier_->clusterOf(node, level);
      const bool hasArrived = model != kNone && earlier_->clusterOf(node, level - 1) != model;
      inherited.labels.push_back(cluster == kNone ? kNewNode : cluster);
      inherited.isFree.push_back(cluster == kNone || hasArrived || earlier_->isTouched(node) ? 1
                                                                                             : 0);
    }
    return inherited;
  }

  /// Makes the branch's parts clusters of the tree's last level, and branches of those that are
  /// large.
  void addParts(const Branch& branch, std::vector<Branch>& next) {
    const Members parts = listMembers(branch.parts);
    const CommunityId first = tree_.parent.size();
    Members large{{0}, {}};
    const std::size_t firstBranch = next.size();
    for (CommunityId part = 0; part < branch.parts.count; ++part) {
      const Membership nodes = expand(parts.of(part), branch.nodes);
      tree_.parent.push_back(branch.cluster);
      tree_.level.push_back(tree_.memberships.size() - 1);
      tree_.size.push_back(nodes.size());
      for (const NodeId node : nodes) tree_.memberships.back()[node] = first + part;
      if (earlier_ != nullptr) likenesses_.push_back(earlier_->likenessOf(nodes));
      if (nodes.size() <= splitAbove_) continue;
      large.nodes.insert(large.nodes.end(), parts.of(part).begin(), parts.of(part).end());
      large.offsets.push_back(large.nodes.size());
      next.push_back({first + part, nodes});
    }
    std::size_t place = firstBranch;
    for (EdgeList& edges : inducedGraphs(branch.edges, large))
      next[place++].edges = std::move(edges);
  }

  Options options_;
  double splitAbove_;
  EarlierTree* earlier_;
  Team team_{options_.threads};
  Workers workers_;
  ClusterTree tree_;
  std::vector<Likeness> likenesses_;  ///< By cluster, if there is an earlier tree.
};

}  // namespace

ClusterTree hierarchicalLeiden(EdgeList edges, const Options& options, double splitAbove,
                               Monitor& monitor, std::optional<Previous> previous) {
  monitor.report(Phase::Build, 0);
  std::optional<EarlierTree> earlier;
  if (previous) earlier.emplace(std::move(*previous), edges);
  TreeBuilder builder(options, splitAbove, earlier ? &*earlier : nullptr);
  std::vector<Branch> branches;
  {
    const Monitor::Stage stage(monitor, 0, kTreeLevelShare);
    branches = builder.splitTop(std::move(edges), monitor);
  }
  for (double left = 1 - kTreeLevelShare; !branches.empty(); left *= 1 - kTreeLevelShare) {
    const Monitor::Stage stage(monitor, 1 - left, 1 - left * (1 - kTreeLevelShare));
    branches = builder.splitLevel(std::move(branches), monitor);
  }
  monitor.report(Phase::Done, 1);
  return builder.finish();
}

}  // namespace communities
