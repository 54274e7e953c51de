#pragma once

#include "graph/graph.hpp"
#include "graph/grouping.hpp"
#include "support/workers.hpp"

namespace communities {

/// Splits each community into the parts that its edges of positive weight hold together.
Grouping connectedParts(const Graph& graph, MembershipView communityOf,
                        const Workers& workers = {});

/// The same for one community of all nodes.
Grouping connectedParts(const Graph& graph);

}  // namespace communities
