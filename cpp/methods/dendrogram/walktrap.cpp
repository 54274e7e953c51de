// Pons and Latapy (2005): a cluster is the mean of where short random walks from its nodes end, and
// the two neighbours merge that add least to the spread within clusters, as in Ward's method. After
// a merge most costs are only estimated, and are measured once they are the least.
#include "methods/dendrogram/walktrap.hpp"

#include <array>

#include "methods/dendrogram/agglomeration.hpp"
#include "methods/dendrogram/walker.hpp"

namespace communities {
namespace {

/// All walks would take memory for the square of the nodes. Those that do not fit are made again.
constexpr std::size_t kMostWalkBytes = std::size_t{192} << 20U;

constexpr double kFirstWalksShare = 0.5;
constexpr EdgeIndex kLinksPerReport = 256;

/// Each cluster's members, and as many walks from them as fit.
class ClusterWalks {
 public:
  ClusterWalks(const Graph& graph, std::uint32_t steps)
      : walker_(graph, steps),
        kept_(2 * graph.nodeCount()),
        firstMember_(singletons(graph.nodeCount()).groupOf),
        lastMember_(firstMember_),
        nextMember_(graph.nodeCount(), kNone) {}

  double squaredDistance(NodeId first, NodeId second) {
    return walker_.squaredDistance(walkOf(first, spares_[0]), walkOf(second, spares_[1]));
  }

  /// `first` has this share of the merged cluster's nodes.
  void merge(NodeId first, NodeId second, double share) {
    const std::array parts{std::exchange(kept_[first], {}), std::exchange(kept_[second], {})};
    bytes_ -= parts[0].bytes() + parts[1].bytes();
    if (parts[0].bytes() > 0 && parts[1].bytes() > 0) {
      Walk merged = walker_.mix(parts[0], parts[1], share);
      keepIfItFits(firstMember_.size(), merged);
    }
    nextMember_[lastMember_[first]] = firstMember_[second];
    firstMember_.push_back(NodeId{firstMember_[first]});
    lastMember_.push_back(NodeId{lastMember_[second]});
  }

 private:
  /// The latest walk that did not fit: one cluster is often measured against several.
  struct Spare {
    NodeId cluster = kNone;
    Walk walk;
  };

  bool keepIfItFits(NodeId cluster, Walk& walk) {
    if (bytes_ + walk.bytes() > kMostWalkBytes) return false;
    bytes_ += walk.bytes();
    kept_[cluster] = std::move(walk);
    return true;
  }

  const Walk& walkOf(NodeId cluster, Spare& spare) {
    if (kept_[cluster].bytes() > 0) return kept_[cluster];
    if (spare.cluster == cluster) return spare.walk;
    std::vector<NodeId> members;
    for (NodeId node = firstMember_[cluster]; node != kNone; node = nextMember_[node]) {
      members.push_back(node);
    }
    Walk walk = walker_.walkFrom(members);
    if (keepIfItFits(cluster, walk)) return kept_[cluster];
    spare = {cluster, std::move(walk)};
    return spare.walk;
  }

  Walker walker_;
  std::vector<Walk> kept_;  ///< By cluster.
  std::size_t bytes_ = 0;
  std::array<Spare, 2> spares_;
  std::vector<NodeId> firstMember_;  ///< By cluster, of a list that `nextMember_` links.
  std::vector<NodeId> lastMember_;
  std::vector<NodeId> nextMember_;
};

class NearestWalks final : public MergeRule {
 public:
  NearestWalks(const Agglomeration& clusters, std::uint32_t steps, Monitor& monitor)
      : clusters_(clusters), walks_(clusters.graph(), steps), costs_(clusters.links().size()) {
    for (EdgeIndex link = 0; link < costs_.size(); ++link) {
      if (link % kLinksPerReport == 0) {
        monitor.report(Phase::Build, kFirstWalksShare * link / costs_.size());
      }
      measure(link);
    }
  }

  Choice bestOf(NodeId /*cluster*/, std::span<const EdgeIndex> links) override {
    Choice best;
    for (const EdgeIndex link : links) {
      if (best.link == kNone || -costs_[link].value > best.score) {
        best = {-costs_[link].value, link};
      }
    }
    return best;
  }

  bool tighten(EdgeIndex link) override {
    if (costs_[link].isExact) return false;
    measure(link);
    return true;
  }

  /// The paper's theorem 4 gives the cost with the merged cluster from those with its two parts. A
  /// part that is no neighbour has none, and is taken to cost as much as the merge itself.
  void noteMerge(EdgeIndex link, std::span<const std::pair<EdgeIndex, EdgeIndex>> shared) override {
    const auto [older, newer, weight] = clusters_.links()[link];
    const double paid = costs_[link].value;
    const double size = sizeOf(older) + sizeOf(newer);
    staysExact_.clear();
    for (const auto& [kept, dropped] : shared) {
      if (costs_[kept].isExact && costs_[dropped].isExact) staysExact_.push_back(kept);
    }
    for (const NodeId part : {older, newer}) {
      for (const EdgeIndex number : clusters_.linksOf(part)) {
        const Link& other = clusters_.links()[number];
        if (other.older == kNone) continue;
        const double third = sizeOf(other.older == part ? other.newer : other.older);
        costs_[number] = {
            paid + (costs_[number].value - paid) * (sizeOf(part) + third) / (size + third), false};
      }
    }
    for (const auto& [kept, dropped] : shared) costs_[kept].value += costs_[dropped].value - paid;
    for (const EdgeIndex kept : staysExact_) costs_[kept].isExact = true;
    walks_.merge(older, newer, sizeOf(older) / size);
  }

 private:
  /// What merging two linked clusters adds to the spread.
  struct Cost {
    double value = 0;
    bool isExact = false;
  };

  double sizeOf(NodeId cluster) const { return clusters_.cluster(cluster).size; }

  void measure(EdgeIndex link) {
    const auto [older, newer, weight] = clusters_.links()[link];
    costs_[link] = {walks_.squaredDistance(older, newer) / (1 / sizeOf(older) + 1 / sizeOf(newer)),
                    true};
  }

  const Agglomeration& clusters_;
  ClusterWalks walks_;
  std::vector<Cost> costs_;  ///< By link.
  LinkList staysExact_;      ///< Scratch.
};

}  // namespace

DividedGraph walktrap(EdgeList edges, std::optional<double> count, std::uint32_t steps,
                      Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Agglomeration clusters(std::move(edges), count, "walktrap", kMaxWalktrapEdges);
  NearestWalks rule(clusters, steps, monitor);
  const Monitor::Stage stage(monitor, kFirstWalksShare, 1);
  return clusters.run(rule, monitor);
}

}  // namespace communities
