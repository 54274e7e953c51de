#pragma once

#include "optimiser/hierarchy.hpp"

namespace communities {

/// Hands the nodes of communities below the minimum size to neighbours, wherever one has room,
/// and lets the rest take nodes from neighbours that can spare them.
/// Neighbours are joined by an edge of positive weight, so connected communities stay connected.
/// Where `graph` is an aggregate of a signed graph, `positive` is the same aggregate of its
/// positive edges.
void enforceMinSize(Search& search, const Graph& graph, Solution& solution,
                    const Graph* positive = nullptr);

/// Negative edges can outweigh, and so hide, the positive edge that makes two sets neighbours.
Graph withoutNegativeEdges(const Graph& graph);

}  // namespace communities
