// One whole run of each algorithm, from a start partition up through the levels.
#pragma once

#include "optimiser/hierarchy.hpp"
#include "optimiser/moving/moving.hpp"

namespace communities {

Solution runLouvain(Search& search, const Graph& graph, Membership start, MoveRules rules);

/// Every community of the result is connected, whatever the start and however early it stops,
/// unless the rules leave levels unrefined.
Solution runLeiden(Search& search, const Graph& graph, Membership start, MoveRules rules);

}  // namespace communities
