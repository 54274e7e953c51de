// A link belongs to the newer of its clusters, and each cluster offers its best one to a heap. A
// merge takes links from other clusters, whose offers are then too high, never too low. So they
// need another look only when they reach the top, and a merge costs no more than its two lists.
#include "methods/dendrogram/agglomeration.hpp"

#include <algorithm>

#include "graph/build_graph.hpp"
#include "graph/components.hpp"
#include "objectives/scored_graph.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

constexpr NodeId kMergesPerReport = 64;

NodeId farEnd(const Link& link, NodeId cluster) {
  return link.older == cluster ? link.newer : link.older;
}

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

  links_ = std::vector<Link>(graph_.neighbors.size() / 2);
  clusters_ = std::vector<Cluster>(nodeCount + mergeCount_);
  linksOf_ = std::vector<LinkList>(clusters_.size());
  linkTo_ = LinkList(clusters_.size(), kNone);
  const NodeWeights& nodes = graph_.nodes;
  EdgeIndex next = 0;
  for (NodeId node = 0; node < nodeCount; ++node) {
    const Weight half = nodes.strength[node] / 2;
    clusters_[node] = graph_.totals.directed
                          ? Cluster{nodes.outStrength[node], nodes.inStrength[node], 1}
                          : Cluster{half, half, 1};
    linksOf_[node].reserve(graph_.degreeOf(node));
    graph_.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (other > node) return;
      links_[next] = {other, node, weight};
      linksOf_[other].push_back(next);
      linksOf_[node].push_back(next++);
    });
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
    const Link link = links_[offer.link];
    if (link.older == kNone || link.newer != offer.cluster || rule.tighten(offer.link)) {
      offerBestOf(offer.cluster, rule);
      continue;
    }
    if (merges % kMergesPerReport == 0) {
      monitor.report(Phase::Aggregate, 1.0 * merges / mergeCount_);
    }
    gainSinceBest += gainOf(link);
    merge(offer.link, rule);
    offerBestOf(nodeCount + merges++, rule);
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

[[gnu::noinline]] void Agglomeration::offerBestOf(NodeId id, MergeRule& rule) {
  LinkList& list = linksOf_[id];
  if (owned_.size() < list.size()) owned_.resize(list.size());
  std::size_t kept = 0;
  std::size_t ownedCount = 0;
  for (const EdgeIndex number : list) {
    const Link& link = links_[number];
    if (link.older == kNone) continue;
    list[kept++] = owned_[ownedCount] = number;
    ownedCount += link.newer == id ? 1 : 0;
  }
  list.resize(kept);
  if (ownedCount == 0) return;
  const MergeRule::Choice best = rule.bestOf(id, std::span(owned_).first(ownedCount));
  offers_.push_back({best.score, id, best.link});
  std::push_heap(offers_.begin(), offers_.end());
}

[[gnu::noinline]] void Agglomeration::merge(EdgeIndex number, MergeRule& rule) {
  const auto [older, newer, weight] = links_[number];
  const auto forEachOtherLink = [&](NodeId id, auto visit) {
    for (const EdgeIndex other : linksOf_[id]) {
      if (other != number && links_[other].older != kNone) visit(other, farEnd(links_[other], id));
    }
  };
  shared_.clear();
  forEachOtherLink(older, [&](EdgeIndex link, NodeId third) { linkTo_[third] = link; });
  forEachOtherLink(newer, [&](EdgeIndex link, NodeId third) {
    if (linkTo_[third] != kNone) shared_.emplace_back(link, std::exchange(linkTo_[third], kNone));
  });
  rule.noteMerge(number, shared_);
  for (const auto& [kept, dropped] : shared_) {
    links_[kept].weight += links_[dropped].weight;
    links_[dropped].older = kNone;
  }

  const NodeId merged = graph_.nodeCount() + dendrogram_.left.size();
  LinkList list(linksOf_[older].size() + linksOf_[newer].size());
  std::size_t count = 0;
  for (const NodeId id : {older, newer}) {
    forEachOtherLink(id, [&](EdgeIndex link, NodeId third) {
      links_[link].older = third;
      links_[link].newer = merged;
      linkTo_[third] = kNone;
      list[count++] = link;
    });
    linksOf_[id] = LinkList();
  }
  list.resize(count);
  linksOf_[merged] = std::move(list);
  links_[number].older = kNone;
  const Cluster& a = clusters_[older];
  const Cluster& b = clusters_[newer];
  clusters_[merged] = {a.out + b.out, a.in + b.in, a.size + b.size};
  dendrogram_.left.push_back(older);
  dendrogram_.right.push_back(newer);
}

}  // namespace communities
