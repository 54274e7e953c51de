#pragma once

#include "methods/options.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Communities that may overlap, numbered from the largest down.
struct Cover {
  CommunityId count = 0;
  std::vector<std::uint32_t>
      offsets;  ///< Node v's entries run from `offsets[v]` to `offsets[v + 1]`.
  Membership communities;
  std::vector<double> share;  ///< Of the node's edge weight; falling, and 1 in all.
  Membership edgeMembership;  ///< For each given edge, a community that holds one of its ends.
};

/// The options are for the graph of the personas, and hold no start, size bounds or count.
Cover overlappingLeiden(EdgeList edges, const Options& options, Monitor& monitor);

}  // namespace communities
