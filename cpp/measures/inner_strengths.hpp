#pragma once

#include <vector>

#include "graph/edge_list.hpp"

namespace communities {

/// For each node, the weight of its edges inside its community, in either direction. A self-loop
/// counts at both its ends.
std::vector<Weight> innerStrengths(EdgeList edges, MembershipView labels);

}  // namespace communities
