#pragma once

#include "methods/options.hpp"
#include "methods/tree/earlier_tree.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Clusters the graph, and then each cluster of more than `splitAbove` nodes as a graph of its own.
/// `initial` and `count` are for the top level, and no node is fixed. With `previous`, which
/// excludes `initial`, its clusters stay wherever they still do.
ClusterTree hierarchicalLeiden(EdgeList edges, const Options& options, double splitAbove,
                               Monitor& monitor, std::optional<Previous> previous = {});

}  // namespace communities
