#pragma once

#include "graph/graph.hpp"

namespace communities {

/// A bond of a layered graph reads a mass for each layer that the node is in. Where few nodes are
/// in very many layers, it is far cheaper to take each pair's expected weight off its edge once,
/// and to drop the masses. Every partition keeps its quality. Other graphs are left as they are.
void foldMassesIfCheaper(Graph& graph);

}  // namespace communities
