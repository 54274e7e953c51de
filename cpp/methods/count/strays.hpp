// Each component of a graph needs a community of its own, so a few stray pairs would use up a
// count.
#pragma once

#include "methods/options.hpp"
#include "methods/result.hpp"

namespace communities {

/// The components that a call with a count sets aside. There are none unless it asks for that.
class Strays {
 public:
  Strays(const Graph& graph, const Options& options);

  CommunityId count() const { return strayCount_; }

  /// The stray that the node is in, or `kNone`.
  CommunityId strayOf(NodeId node) const { return strayOf_[node]; }

  std::vector<NodeId> countedNodes() const;

  /// Throws unless the other components can have the call's count.
  void checkCount() const;

  /// Whether connected communities are the call's count, and one for each stray.
  bool areMetBy(const Grouping& communities) const;

  /// Moves the labels of the strays behind all others, and otherwise keeps their order.
  Grouping putLast(const Grouping& communities) const;

  /// The labels of `initial` that can be kept if only counted communities lie below the count.
  std::vector<double> keepable(std::vector<double> initial) const;

 private:
  double wanted_;
  bool setsAside_;
  CommunityId componentCount_;
  CommunityId strayCount_ = 0;
  Membership strayOf_;
};

}  // namespace communities
