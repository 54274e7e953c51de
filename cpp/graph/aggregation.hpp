#pragma once

#include "graph/graph.hpp"
#include "graph/grouping.hpp"
#include "support/workers.hpp"

namespace communities {

/// The graph with one node for each group. Every partition of it has the quality of the matching
/// partition of `graph`, under every objective.
Graph aggregate(const Graph& graph, const Grouping& groups, const Workers& workers = {});

/// The node weights of that graph alone. Labels below `groupCount` may be unused.
NodeWeights communityWeights(const Graph& graph, MembershipView groupOf, CommunityId groupCount,
                             const Workers& workers = {});

}  // namespace communities
