// Pons and Latapy (2005): a cluster is the mean of where short random walks from its nodes end, and
// the two neighbours merge that add least to the spread within clusters, as in Ward's method. After
// a merge most costs are only estimated, and are measured once they are the least.
#include "methods/dendrogram/walktrap.hpp"

#include "methods/dendrogram/agglomeration.hpp"
#include "methods/dendrogram/cluster_walks.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

constexpr double kFirstWalksShare = 0.5;
constexpr EdgeIndex kLinksPerReport = 256;

/// Around a hub, every estimate is too low after every merge, and to measure them all would take
/// cubic time. So each merge has a share of this many. Once that is used up, the cluster's other
/// links are taken to cost no less than the best.
constexpr std::size_t kMostTightenings = 16;

class NearestWalks final : public MergeRule {
 public:
  NearestWalks(const Agglomeration& clusters, ClusterWalks& walks, Monitor& monitor)
      : clusters_(clusters),
        walks_(walks),
        costs_(clusters.links().count()),
        tightenings_(clusters.graph().nodeCount()) {
    for (EdgeIndex link = 0; link < costs_.size(); ++link) {
      if (link % kLinksPerReport == 0) {
        monitor.report(Phase::Build, kFirstWalksShare * link / costs_.size());
      }
      measure(link);
    }
  }

  /// Among equals, one that is exact.
  Choice bestOf(NodeId cluster) override {
    const LinkList& links = clusters_.links().ownedBy(cluster);
    EdgeIndex best = links[0];
    for (const EdgeIndex link : links) {
      const Cost& cost = costs_[link];
      if (cost.value > costs_[best].value) continue;
      if (cost.value < costs_[best].value || (cost.isExact && !costs_[best].isExact)) best = link;
    }
    return {-costs_[best].value, best};
  }

  bool tighten(EdgeIndex link) override {
    if (costs_[link].isExact) return false;
    measure(link);
    const NodeId owner = clusters_.links()[link].owner;
    --spareTightenings_;
    if (++tightenings_[owner] % kMostTightenings == 0 && spareTightenings_ < 0)
      raiseEstimates(owner);
    return true;
  }

  /// The paper's theorem 4 gives the cost with the merged cluster from those with its two parts. A
  /// part that is no neighbour has none, and is taken to cost as much as the merge itself.
  void beforeMerge(EdgeIndex link, NodeId kept, NodeId absorbed,
                   const SharedLinks& shared) override {
    const double paid = costs_[link].value;
    const double size = sizeOf(kept) + sizeOf(absorbed);
    staysExact_.clear();
    for (const auto& [lasting, dropped] : shared) {
      if (costs_[lasting].isExact && costs_[dropped].isExact) staysExact_.push_back(lasting);
    }
    for (const NodeId part : {kept, absorbed}) {
      clusters_.links().forEachOf(part, [&](EdgeIndex number, NodeId other) {
        const double third = sizeOf(other);
        costs_[number] = {
            paid + (costs_[number].value - paid) * (sizeOf(part) + third) / (size + third), false};
      });
    }
    for (const auto& [lasting, dropped] : shared)
      costs_[lasting].value += costs_[dropped].value - paid;
    for (const EdgeIndex lasting : staysExact_) costs_[lasting].isExact = true;
    walks_.merge(kept, absorbed, sizeOf(kept) / size);
    tightenings_[kept] = 0;
    spareTightenings_ += kMostTightenings;
  }

 private:
  /// What merging two linked clusters adds to the spread.
  struct Cost {
    double value = 0;
    bool isExact = false;
  };

  double sizeOf(NodeId cluster) const { return clusters_.cluster(cluster).size; }

  void measure(EdgeIndex number) {
    const Link& link = clusters_.links()[number];
    const double distance = walks_.squaredDistance(link.other, link.owner);
    costs_[number] = {distance / (1 / sizeOf(link.other) + 1 / sizeOf(link.owner)), true};
  }

  void raiseEstimates(NodeId cluster) {
    const LinkList& links = clusters_.links().ownedBy(cluster);
    double least = kInfinity;
    for (const EdgeIndex link : links) {
      if (costs_[link].isExact) least = std::min(least, costs_[link].value);
    }
    for (const EdgeIndex link : links) costs_[link].value = std::max(costs_[link].value, least);
  }

  const Agglomeration& clusters_;
  ClusterWalks& walks_;
  std::vector<Cost> costs_;                 ///< By link.
  std::vector<std::uint32_t> tightenings_;  ///< By cluster, since its last merge.
  double spareTightenings_ = 0;             ///< What earlier merges have not used of their share.
  LinkList staysExact_;                     ///< Scratch.
};

}  // namespace

DividedGraph walktrap(EdgeList edges, std::optional<double> count, std::uint32_t steps,
                      Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Agglomeration clusters(std::move(edges), count, "walktrap", kMaxWalktrapEdges);
  ClusterWalks walks(clusters.graph(), steps);
  if (const double work = walks.estimateWork(); work > kMaxWalktrapWork) {
    fail(ErrorCode::TooLarge,
         {"Walks of ", steps, " steps reach so much of this graph that walktrap would read about ",
          Wording(work / 1e9, 2), " billion edges, but it takes at most ", kMaxWalktrapWork / 1e9,
          " billion. Use leiden, or fewer steps."});
  }
  NearestWalks rule(clusters, walks, monitor);
  const Monitor::Stage stage(monitor, kFirstWalksShare, 1);
  return clusters.run(rule, monitor);
}

}  // namespace communities
