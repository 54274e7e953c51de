#pragma once

#include "optimiser/hierarchy.hpp"

namespace communities {

/// Exactly `count` connected communities that follow the labels as far as they can. `count` lies
/// between the graph's connected parts and its nodes. It goes on past the time limit.
Solution fitToCount(const AnyObjective& objective, const Graph& graph, MembershipView labels,
                    CommunityId count);

}  // namespace communities
