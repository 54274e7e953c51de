#include "methods/dendrogram/cluster_walks.hpp"

#include "graph/grouping.hpp"
#include "support/random.hpp"

namespace communities {
namespace {

/// All walks would take memory for the square of the nodes. Those that do not fit are made again.
constexpr std::size_t kMostWalkBytes = std::size_t{192} << 20U;

constexpr int kSampledWalks = 64;

/// Beyond one for each link at the start. Hubs take up to twice as many.
constexpr double kMeasurementsPerMerge = 8;

}  // namespace

ClusterWalks::ClusterWalks(const Graph& graph, std::uint32_t steps)
    : graph_(graph),
      walker_(graph, steps),
      kept_(graph.nodeCount()),
      nextMember_(singletons(graph.nodeCount()).groupOf) {}

double ClusterWalks::estimateWork() {
  const double nodeCount = graph_.nodeCount();
  double bytes = 0;
  const double workBefore = walker_.work();
  Random random(0);
  for (int sample = 0; sample < kSampledWalks && nodeCount > 0; ++sample) {
    const NodeId node = random.below(graph_.nodeCount());
    if (graph_.degreeOf(node) > 0) bytes += walker_.walkFrom({&node, 1}).bytes();
  }
  if (bytes == 0) return 0;
  const double workOfWalk = (walker_.work() - workBefore) / kSampledWalks;
  const double bytesOfWalk = bytes / kSampledWalks;
  const double keptShare = std::min(1.0, kMostWalkBytes / (bytesOfWalk * nodeCount));
  const double measurements = graph_.neighbors.size() / 2.0 + kMeasurementsPerMerge * nodeCount;
  return (nodeCount + (1 - keptShare) * measurements) * workOfWalk +
         measurements * bytesOfWalk / sizeof(float);
}

void ClusterWalks::merge(NodeId kept, NodeId absorbed, double share) {
  const std::array parts{std::exchange(kept_[kept], {}), std::exchange(kept_[absorbed], {})};
  bytes_ -= parts[0].bytes() + parts[1].bytes();
  if (parts[0].bytes() > 0 && parts[1].bytes() > 0) {
    Walk merged = walker_.mix(parts[0], parts[1], share);
    keepIfItFits(kept, merged);
  }
  for (Spare& spare : spares_) {
    if (spare.cluster == kept) spare = {};
  }
  std::swap(nextMember_[kept], nextMember_[absorbed]);
}

bool ClusterWalks::keepIfItFits(NodeId cluster, Walk& walk) {
  if (bytes_ + walk.bytes() > kMostWalkBytes) return false;
  bytes_ += walk.bytes();
  kept_[cluster] = std::move(walk);
  return true;
}

const Walk& ClusterWalks::walkOf(NodeId cluster, Spare& spare) {
  if (kept_[cluster].bytes() > 0) return kept_[cluster];
  if (spare.cluster == cluster) return spare.walk;
  std::vector<NodeId> members{cluster};
  for (NodeId node = nextMember_[cluster]; node != cluster; node = nextMember_[node]) {
    members.push_back(node);
  }
  Walk walk = walker_.walkFrom(members);
  if (keepIfItFits(cluster, walk)) return kept_[cluster];
  spare = {cluster, std::move(walk)};
  return spare.walk;
}

}  // namespace communities
