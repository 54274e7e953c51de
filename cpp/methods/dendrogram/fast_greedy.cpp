// Clauset, Newman and Moore (2004): merge the two neighbours that raise modularity most. A few
// large clusters then swallow the rest one by one, so Wakita and Tsurumi (2007) multiply each gain
// by the ratio of the two sizes.
#include "methods/dendrogram/fast_greedy.hpp"

#include <algorithm>

#include "methods/dendrogram/agglomeration.hpp"

namespace communities {
namespace {

class HighestGain final : public MergeRule {
 public:
  HighestGain(const Agglomeration& clusters, bool balanced)
      : clusters_(clusters), balanced_(balanced) {}

  Choice bestOf(NodeId cluster, std::span<const EdgeIndex> links) override {
    const double size = clusters_.cluster(cluster).size;
    Choice best;
    for (const EdgeIndex number : links) {
      const Link& link = clusters_.links()[number];
      double score = clusters_.gainOf(link);
      // The ratio would make a loss smaller, and so favour the unlike.
      if (balanced_ && score > 0) {
        const double other = clusters_.cluster(link.older).size;
        score *= std::min(size, other) / std::max(size, other);
      }
      if (score > best.score) best = {score, number};
    }
    return best;
  }

 private:
  const Agglomeration& clusters_;
  bool balanced_;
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
