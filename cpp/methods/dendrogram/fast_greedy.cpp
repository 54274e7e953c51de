// Clauset, Newman and Moore (2004): merge the two neighbours that raise modularity most. A few
// large clusters then swallow the rest one by one, so Wakita and Tsurumi (2007) multiply each gain
// by the ratio of the two sizes.
#include "methods/dendrogram/fast_greedy.hpp"

#include <memory>

#include "methods/dendrogram/gain_index.hpp"

namespace communities {
namespace {

/// Up to here, a look at each link is as quick as an index.
constexpr std::size_t kFewLinks = 256;
constexpr std::uint8_t kLooksBeforeIndex = 32;
constexpr std::size_t kMostChangedPart = 4;

class HighestGain final : public MergeRule {
 public:
  HighestGain(const Agglomeration& clusters, bool balanced)
      : rule_{clusters, balanced},
        indices_(clusters.graph().nodeCount()),
        looks_(indices_.size()) {}

  Choice bestOf(NodeId cluster) override {
    const Agglomeration& clusters = rule_.clusters;
    const LinkList& links = clusters.links().ownedBy(cluster);
    std::unique_ptr<GainIndex>& index = indices_[cluster];
    // Most clusters are asked only a few times, which would not pay for an index.
    if (!index && links.size() > kFewLinks && ++looks_[cluster] > kLooksBeforeIndex) {
      index = std::make_unique<GainIndex>(rule_, cluster);
    }
    if (index) return index->best();
    Choice best;
    for (const EdgeIndex number : links) {
      const Link& link = clusters.links()[number];
      const Cluster& own = clusters.cluster(cluster);
      const Cluster& far = clusters.cluster(link.other);
      const double score =
          rule_.scoreOf(clusters.gainOf(own, far, link.weight), own.size, far.size);
      if (score > best.score || (score == best.score && number < best.link)) best = {score, number};
    }
    return best;
  }

  void afterMerge(NodeId kept, NodeId absorbed, const LinkList& changed) override {
    indices_[absorbed].reset();
    if (!indices_[kept]) return;
    // Where large clusters take turns, the links change hands too often for an index.
    if (changed.size() * kMostChangedPart > rule_.clusters.links().ownedBy(kept).size()) {
      indices_[kept].reset();
      looks_[kept] = 0;
    } else {
      indices_[kept]->add(changed);
    }
  }

 private:
  GainRule rule_;
  std::vector<std::unique_ptr<GainIndex>> indices_;
  std::vector<std::uint8_t> looks_;
};

}  // namespace

DividedGraph fastGreedy(EdgeList edges, std::optional<double> count, bool balanced,
                        Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Agglomeration clusters(std::move(edges), count, "fastGreedy", kMaxFastGreedyEdges);
  HighestGain rule(clusters, balanced);
  return clusters.run(rule, monitor);
}

}  // namespace communities
