// Merges neighbouring clusters, always the best pair, until only the components are left.
#pragma once

#include "graph/edge_list.hpp"
#include "methods/dendrogram/cluster_links.hpp"
#include "methods/dendrogram/dendrogram.hpp"
#include "support/monitor.hpp"

namespace communities {

/// What modularity needs to know of a cluster, with its number of nodes.
struct Cluster {
  Weight out;
  Weight in;
  NodeId size;
};

/// The weight that modularity expects between the two, times the graph's weight.
inline double penaltyOf(const Cluster& a, const Cluster& b) { return a.out * b.in + a.in * b.out; }

/// Says which pair is the best. Its score for a pair may change only when one of the two merges.
class MergeRule {
 public:
  struct Choice {
    double score = -kInfinity;
    EdgeIndex link = kNone;
  };

  /// The best of the links that the cluster owns, of which there are some.
  virtual Choice bestOf(NodeId cluster) = 0;

  /// Whether the link's score was only an estimate. It is then exact from now on.
  virtual bool tighten(EdgeIndex /*link*/) { return false; }

  virtual void beforeMerge(EdgeIndex /*link*/, NodeId /*kept*/, NodeId /*absorbed*/,
                           const SharedLinks& /*shared*/) {}

  /// `changed` are the links that `kept` has gained, or that have gained weight.
  virtual void afterMerge(NodeId /*kept*/, NodeId /*absorbed*/, const LinkList& /*changed*/) {}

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
  const ClusterLinks& links() const { return links_; }
  const Cluster& cluster(NodeId id) const { return clusters_[id]; }

  /// What merging two clusters adds to modularity, times the square of the graph's weight. With
  /// whole weights that has no rounding, so ties are exact.
  double gainOf(const Cluster& a, const Cluster& b, Weight between) const {
    return between * graph_.totals.weight - penaltyOf(a, b);
  }

 private:
  struct Offer {
    double score;
    NodeId name;  ///< That of the cluster when it made the offer.
    NodeId cluster;
    EdgeIndex link;

    bool operator<(const Offer& other) const {
      return score != other.score ? score < other.score : name > other.name;
    }
  };

  void offerBestOf(NodeId cluster, MergeRule& rule);
  void merge(EdgeIndex link, MergeRule& rule);

  Graph graph_;
  std::optional<double> count_;
  NodeId mergeCount_;
  ClusterLinks links_;
  std::vector<Cluster> clusters_;
  std::vector<NodeId> names_;  ///< Each cluster's number in the dendrogram.
  std::vector<Offer> offers_;  ///< A heap.
  SharedLinks shared_;         ///< Scratch.
  Dendrogram dendrogram_;
};

}  // namespace communities
