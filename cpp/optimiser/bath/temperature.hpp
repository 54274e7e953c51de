// What a graph's weights and degrees say about groups that are only chance.
#pragma once

#include "optimiser/hierarchy.hpp"

namespace communities {

/// In a smaller graph, runs from single nodes find what groups there are.
inline constexpr NodeId kNodesToHideGroups = 200;

/// The heats, in units of edge weight and from the highest down, at which a bath changes its kind.
struct CriticalHeats {
  double ofClearGroups;  ///< Below it the clearest groups form; weaker ones need less heat.
  double ofHubs;         ///< Below it the hubs freeze into groups that are only chance.
  double ofMost;         ///< The same for a node of the mean degree.
};

CriticalHeats criticalHeats(const AnyObjective& objective, const Graph& graph,
                            CommunityId labelCount);

/// Whether the partition is little better than one of a random graph with these degrees and
/// weights. Runs that start from single nodes may then have missed large groups.
bool isNearChance(const Graph& graph, const Solution& solution);

}  // namespace communities
