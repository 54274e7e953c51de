#include "methods/dendrogram/cluster_links.hpp"

namespace communities {

ClusterLinks::ClusterLinks(const Graph& graph)
    : links_(graph.neighbors.size() / 2), places_(links_.size()), linkOfPair_(links_.size()) {
  for (std::vector<LinkList>& lists : lists_) lists = std::vector<LinkList>(graph.nodeCount());
  EdgeIndex next = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    graph.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (other > node) return;
      links_[next].weight = weight;
      linkOfPair_.add(node, other, next);
      attach(next++, node, other);
    });
  }
}

void ClusterLinks::findShared(NodeId kept, NodeId absorbed, SharedLinks& shared) const {
  shared.clear();
  forEachOf(absorbed, [&](EdgeIndex link, NodeId third) {
    const EdgeIndex twin = linkOfPair_.find(kept, third);
    if (twin != kNone) shared.emplace_back(twin, link);
  });
}

const LinkList& ClusterLinks::merge(EdgeIndex between, NodeId kept, NodeId absorbed,
                                    const SharedLinks& shared) {
  drop(between);
  changed_.clear();
  for (const auto& [lasting, dropped] : shared) {
    drop(dropped);
    links_[lasting].weight += links_[dropped].weight;
    if (links_[lasting].owner != kept) continue;
    ++links_[lasting].version;
    changed_.push_back(lasting);
  }
  const auto takeOver = [&](NodeId from, int side) {
    for (LinkList& list = lists_[side][from]; !list.empty();) {
      const EdgeIndex link = list.back();
      const NodeId third = side == kOwned ? links_[link].other : links_[link].owner;
      detach(link);
      attach(link, kept, third);
      changed_.push_back(link);
      if (from == kept) continue;
      linkOfPair_.remove(from, third);
      linkOfPair_.add(kept, third, link);
    }
  };
  takeOver(kept, kBorrowed);
  for (const int side : {kOwned, kBorrowed}) {
    takeOver(absorbed, side);
    lists_[side][absorbed] = LinkList();
  }
  return changed_;
}

void ClusterLinks::attach(EdgeIndex link, NodeId owner, NodeId other) {
  links_[link].owner = owner;
  links_[link].other = other;
  for (const int side : {kOwned, kBorrowed}) {
    LinkList& list = lists_[side][side == kOwned ? owner : other];
    places_[link][side] = list.size();
    list.push_back(link);
  }
}

void ClusterLinks::detach(EdgeIndex link) {
  for (const int side : {kOwned, kBorrowed}) {
    LinkList& list = lists_[side][side == kOwned ? links_[link].owner : links_[link].other];
    const std::uint32_t place = places_[link][side];
    places_[list[place] = list.back()][side] = place;
    list.pop_back();
  }
  ++links_[link].version;
}

void ClusterLinks::drop(EdgeIndex link) {
  detach(link);
  linkOfPair_.remove(links_[link].owner, links_[link].other);
  links_[link].owner = kNone;
}

}  // namespace communities
