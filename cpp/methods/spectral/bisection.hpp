#pragma once

#include "graph/graph.hpp"
#include "graph/grouping.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Cuts groups in two along the leading eigenvector of their modularity matrix, always where that
/// gains most, until there are `count` or no cut gains. After `exactWork` row entries are read, the
/// matrix is divided by the nodes' strengths (Newman 2013), whose cuts are quicker and more even.
Grouping bisectGroups(const Graph& graph, Grouping groups, CommunityId count, double exactWork,
                      Monitor& monitor);

}  // namespace communities
