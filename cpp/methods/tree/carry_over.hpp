#pragma once

#include "methods/clustering.hpp"

namespace communities {

/// What an earlier tree says about the nodes of one graph that is to be split.
struct Inheritance {
  std::vector<double> labels;        ///< Their earlier clusters, or `kNewNode`.
  std::vector<std::uint8_t> isFree;  ///< Whether something has changed for the node.
  /// How far the result may stay below a fresh run: in modularity, or else as a share of its
  /// quality.
  double tolerance = 0;
};

/// The partition that is nearest to the inherited one, among those that are about as good as
/// `fresh`. It is connected. Nothing is thrown.
Grouping carryOver(ScoredGraph& scored, const Options& options, const Inheritance& inherited,
                   Found fresh, Monitor& monitor, const Workers& workers);

}  // namespace communities
