#pragma once

#include <array>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "methods/dendrogram/pair_table.hpp"

namespace communities {

/// Two clusters that edges join. It belongs to the one that has merged last.
struct Link {
  NodeId owner;  ///< `kNone` once the link is gone.
  NodeId other;
  Weight weight;
  std::uint32_t version = 0;  ///< Rises whenever any of the above changes.
};

/// Links by their numbers, which they keep while their clusters merge.
using LinkList = std::vector<EdgeIndex>;

/// Links that reach one third cluster from both of two that merge. The first lives on.
using SharedLinks = std::vector<std::pair<EdgeIndex, EdgeIndex>>;

/// The links between clusters, each of which goes by one of its nodes. In a merge, the cluster with
/// more links keeps those that it owns untouched, so a hub does not pay for its size at each step.
class ClusterLinks {
 public:
  ClusterLinks() = default;
  explicit ClusterLinks(const Graph& graph);

  EdgeIndex count() const { return links_.size(); }
  const Link& operator[](EdgeIndex link) const { return links_[link]; }
  const LinkList& ownedBy(NodeId cluster) const { return lists_[kOwned][cluster]; }
  std::size_t degreeOf(NodeId cluster) const {
    return lists_[kOwned][cluster].size() + lists_[kBorrowed][cluster].size();
  }

  /// Calls `visit(link, far end)`.
  template <class Visit>
  void forEachOf(NodeId cluster, Visit visit) const {
    for (const EdgeIndex link : lists_[kOwned][cluster]) visit(link, links_[link].other);
    for (const EdgeIndex link : lists_[kBorrowed][cluster]) visit(link, links_[link].owner);
  }

  void findShared(NodeId kept, NodeId absorbed, SharedLinks& shared) const;

  /// `kept` then owns all links of both. Returns those that have changed.
  const LinkList& merge(EdgeIndex between, NodeId kept, NodeId absorbed, const SharedLinks& shared);

 private:
  static constexpr int kOwned = 0;
  static constexpr int kBorrowed = 1;

  void attach(EdgeIndex link, NodeId owner, NodeId other);
  void detach(EdgeIndex link);
  void drop(EdgeIndex link);

  std::vector<Link> links_;
  std::array<std::vector<LinkList>, 2> lists_;        ///< By side and cluster.
  std::vector<std::array<std::uint32_t, 2>> places_;  ///< Of each link in its two lists.
  PairTable linkOfPair_;
  LinkList changed_;
};

}  // namespace communities
