#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "optimiser/settings.hpp"
#include "support/random.hpp"

namespace communities {

/// Every node once, by id or at random. A large graph's random order shuffles runs of consecutive
/// nodes, whose edges are then read straight through.
std::vector<NodeId> visitOrder(NodeId nodeCount, Order order, Random& random);

/// Sorts the nodes, stably, into a few classes of rising degree.
void putLowDegreesFirst(const Graph& graph, std::vector<NodeId>& nodes);

/// The same with two classes, after which communities settle in fewer rounds.
void putHubsLast(const Graph& graph, std::vector<NodeId>& nodes);

}  // namespace communities
