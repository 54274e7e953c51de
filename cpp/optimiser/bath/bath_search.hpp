// Searches that start from large random groups, where all others start from single nodes.
#pragma once

#include "optimiser/bath/bath.hpp"
#include "optimiser/iteration.hpp"

namespace communities {

/// Simulated annealing of a graph with nodes. With `mostLabels`, a community need not be connected;
/// without, the result keeps the promises of the search's algorithm.
Solution searchInBath(Search& search, Bath& bath, const Graph& graph, std::uint32_t sweeps,
                      std::optional<CommunityId> mostLabels = {});

/// Replaces `found` if it is near chance and a bath finds something better. A bath that the time
/// limit stops is dropped. Searches under constraints, or without a resolution, are left alone.
/// Returns whether baths suit the graph.
bool seekWeakGroups(Search& search, const Graph& graph, Solution& found);

}  // namespace communities
