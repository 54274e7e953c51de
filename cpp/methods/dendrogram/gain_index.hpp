#pragma once

#include "methods/dendrogram/agglomeration.hpp"

namespace communities {

/// The score of merging two clusters, for fastGreedy.
struct GainRule {
  const Agglomeration& clusters;
  bool balanced;

  double scoreOf(double gain, NodeId size, NodeId otherSize) const {
    // The ratio would make a loss smaller, and so favour the unlike.
    if (!balanced || gain <= 0) return gain;
    return gain * (1.0 * std::min(size, otherSize) / std::max(size, otherSize));
  }
};

/// Finds the best of a large cluster's links without a look at each. All their scores change when
/// the cluster grows, but not what they are made of: the weight, and the far end's sums. So similar
/// links stand side by side under a tree of bounds on those, which rules most of them out.
class GainIndex {
 public:
  GainIndex(const GainRule& rule, NodeId cluster) : rule_(rule), cluster_(cluster) { build(); }

  /// For links that the cluster has gained, or that have changed.
  void add(const LinkList& links);

  MergeRule::Choice best();

 private:
  struct Entry {
    EdgeIndex link;
    std::uint32_t version;
  };

  /// No link below has a far end with lower sums or a size outside these. Nor does one gain more,
  /// now or later, than `credit` less the penalty for joining `least`.
  struct Bounds {
    double credit = -kInfinity;
    Cluster least = {kInfinity, kInfinity, kNone};
    NodeId largestSize = 0;
  };

  void build();
  Bounds boundsOf(EdgeIndex link) const;
  double scoreOf(const Bounds& bounds) const;
  void cover(Bounds& bounds, const Bounds& other) const;
  void append(EdgeIndex link);
  void search(std::size_t branch, MergeRule::Choice& best);

  const GainRule& rule_;
  NodeId cluster_;
  std::vector<Entry> entries_;
  /// A binary tree from 1 on. Its second half are the leaves, each for a block of entries.
  std::vector<Bounds> tree_;
  std::size_t entriesRead_ = 0;  ///< Since the last `build`.
};

}  // namespace communities
