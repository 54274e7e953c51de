// Each cluster offers the best of the links that it owns to a heap. A merge takes links from other
// clusters, whose offers are then too high, never too low. So they need another look only when they
// reach the top.
#include "methods/dendrogram/agglomeration.hpp"

#include <algorithm>

#include "graph/build_graph.hpp"
#include "graph/components.hpp"
#include "objectives/scored_graph.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

constexpr NodeId kMergesPerReport = 64;

}  // namespace

Agglomeration::Agglomeration(EdgeList edges, std::optional<double> count, const char* name,
                             EdgeIndex mostEdges)
    : count_(count) {
  if (edges.edgeCount() > mostEdges) {
    fail(ErrorCode::TooLarge,
         {"The graph has ", edges.edgeCount(), " edges, but ", name, " takes at most ", mostEdges,
          ", as its time can grow with the square of the size. Use leiden."});
  }
  refuseNegativeWeights(edges);
  graph_ = buildGraph(std::move(edges));
  const NodeId nodeCount = graph_.nodeCount();
  mergeCount_ = nodeCount - connectedParts(graph_).count;
  if (count) checkCount(*count, nodeCount - mergeCount_, nodeCount);

  links_ = ClusterLinks(graph_);
  names_ = singletons(nodeCount).groupOf;
  clusters_ = std::vector<Cluster>(nodeCount);
  const NodeWeights& nodes = graph_.nodes;
  for (NodeId node = 0; node < nodeCount; ++node) {
    const Weight half = nodes.strength[node] / 2;
    clusters_[node] = graph_.totals.directed
                          ? Cluster{nodes.outStrength[node], nodes.inStrength[node], 1}
                          : Cluster{half, half, 1};
  }
}

DividedGraph Agglomeration::run(MergeRule& rule, Monitor& monitor) {
  const NodeId nodeCount = graph_.nodeCount();
  for (NodeId node = 0; node < nodeCount; ++node) offerBestOf(node, rule);
  NodeId bestMerges = 0;
  double gainSinceBest = 0;
  for (NodeId merges = 0; merges < mergeCount_;) {
    std::pop_heap(offers_.begin(), offers_.end());
    const Offer offer = offers_.back();
    offers_.pop_back();
    if (offer.name != names_[offer.cluster]) continue;
    const Link link = links_[offer.link];
    if (link.owner != offer.cluster || rule.tighten(offer.link)) {
      offerBestOf(offer.cluster, rule);
      continue;
    }
    if (merges % kMergesPerReport == 0) {
      monitor.report(Phase::Aggregate, 1.0 * merges / mergeCount_);
    }
    gainSinceBest += gainOf(clusters_[link.owner], clusters_[link.other], link.weight);
    merge(offer.link, rule);
    ++merges;
    if (gainSinceBest >= 0) {
      bestMerges = merges;
      gainSinceBest = 0;
    }
  }

  Result cut =
      resultOf(cutDendrogram(dendrogram_, nodeCount, count_.value_or(nodeCount - bestMerges)));
  const AnyObjective modularity = makeObjective(ObjectiveKind::Modularity, graph_.totals, 1);
  cut.quality = cut.modularity = qualityOf(modularity, graph_, cut.membership, cut.count);
  cut.stats = {.iterations = 1, .passes = 1.0 * mergeCount_};
  cut.converged = true;
  monitor.report(Phase::Done, 1);
  return {std::move(cut), std::move(dendrogram_)};
}

[[gnu::noinline]] void Agglomeration::offerBestOf(NodeId cluster, MergeRule& rule) {
  if (links_.ownedBy(cluster).empty()) return;
  const MergeRule::Choice best = rule.bestOf(cluster);
  offers_.push_back({best.score, names_[cluster], cluster, best.link});
  std::push_heap(offers_.begin(), offers_.end());
}

[[gnu::noinline]] void Agglomeration::merge(EdgeIndex link, MergeRule& rule) {
  NodeId kept = links_[link].owner;
  NodeId absorbed = links_[link].other;
  if (links_.degreeOf(kept) < links_.degreeOf(absorbed)) std::swap(kept, absorbed);
  links_.findShared(kept, absorbed, shared_);
  rule.beforeMerge(link, kept, absorbed, shared_);

  const Cluster a = clusters_[kept];
  const Cluster b = clusters_[absorbed];
  clusters_[kept] = {a.out + b.out, a.in + b.in, a.size + b.size};
  dendrogram_.left.push_back(std::min(names_[kept], names_[absorbed]));
  dendrogram_.right.push_back(std::max(names_[kept], names_[absorbed]));
  names_[kept] = graph_.nodeCount() + dendrogram_.left.size() - 1;
  names_[absorbed] = kNone;
  rule.afterMerge(kept, absorbed, links_.merge(link, kept, absorbed, shared_));
  offerBestOf(kept, rule);
}

}  // namespace communities
