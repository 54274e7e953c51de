// Merges neighbouring clusters, always the best pair, until only the components are left.
#pragma once

#include <span>

#include "graph/edge_list.hpp"
#include "graph/graph.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Two clusters that edges join.
struct Link {
  NodeId older;  ///< `kNone` once the link is gone.
  NodeId newer;
  Weight weight;
};

/// A cluster's links, by their numbers. They keep these while their clusters merge.
using LinkList = std::vector<EdgeIndex>;

/// What modularity needs to know of a cluster, with its number of nodes.
struct Cluster {
  Weight out;
  Weight in;
  NodeId size;
};

/// Says which pair is the best. Its score for a pair may change only when one of the two merges.
class MergeRule {
 public:
  struct Choice {
    double score = -kInfinity;
    EdgeIndex link = kNone;
  };

  /// The best of the cluster's links to older ones; the first among equals.
  virtual Choice bestOf(NodeId cluster, std::span<const EdgeIndex> links) = 0;

  /// Whether the link's score was only an estimate. It is then exact from now on.
  virtual bool tighten(EdgeIndex /*link*/) { return false; }

  /// Told before a merge. `shared` pairs the links that reach a third cluster from the newer and
  /// from the older one; the first of each pair lives on.
  virtual void noteMerge(EdgeIndex /*link*/,
                         std::span<const std::pair<EdgeIndex, EdgeIndex>> /*shared*/) {}

 protected:
  ~MergeRule() = default;
};

class Agglomeration {
 public:
  /// Throws for negative weights, an impossible `count`, or more than `mostEdges` edges.
  Agglomeration(EdgeList edges, std::optional<double> count, const char* name, EdgeIndex mostEdges);

  /// Cuts into `count` communities, or else into the fewest that have the highest modularity.
  DividedGraph run(MergeRule& rule, Monitor& monitor);

  const Graph& graph() const { return graph_; }
  std::span<const Link> links() const { return links_; }
  const Cluster& cluster(NodeId id) const { return clusters_[id]; }

  /// May list links that are gone.
  const LinkList& linksOf(NodeId id) const { return linksOf_[id]; }

  /// What merging the two adds to modularity, times the square of the graph's weight. With whole
  /// weights that has no rounding, so ties are exact.
  double gainOf(const Link& link) const {
    const Cluster& a = clusters_[link.older];
    const Cluster& b = clusters_[link.newer];
    return link.weight * graph_.totals.weight - (a.out * b.in + a.in * b.out);
  }

 private:
  struct Offer {
    double score;
    NodeId cluster;
    EdgeIndex link;

    bool operator<(const Offer& other) const {
      return score != other.score ? score < other.score : cluster > other.cluster;
    }
  };

  void offerBestOf(NodeId id, MergeRule& rule);
  void merge(EdgeIndex number, MergeRule& rule);

  Graph graph_;
  std::optional<double> count_;
  NodeId mergeCount_;
  std::vector<Link> links_;
  std::vector<Cluster> clusters_;
  std::vector<LinkList> linksOf_;
  std::vector<Offer> offers_;  ///< A heap.
  LinkList linkTo_;            ///< Scratch, by cluster; all `kNone` between merges.
  LinkList owned_;             ///< Scratch.
  std::vector<std::pair<EdgeIndex, EdgeIndex>> shared_;  ///< Scratch.
  Dendrogram dendrogram_;
};

}  // namespace communities
