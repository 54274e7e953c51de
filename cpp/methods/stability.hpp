#pragma once

#include "methods/options.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Means over the runs.
struct Stability {
  double agreement = 0;           ///< The adjusted Rand index with the given partition.
  std::vector<double> node;       ///< The Jaccard index of its given community with that in a run.
  std::vector<double> community;  ///< By label, its best Jaccard index in a run; 0 if unused.
};

/// How well independent runs repeat a partition, whose labels are small enough to index an array.
Stability stability(EdgeList edges, MembershipView labels, const Options& options,
                    std::uint32_t runCount, Monitor& monitor);

}  // namespace communities
