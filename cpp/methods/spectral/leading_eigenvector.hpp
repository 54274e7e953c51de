#pragma once

#include "graph/edge_list.hpp"
#include "methods/result.hpp"
#include "support/monitor.hpp"

namespace communities {

/// At most `count` communities. The result's `quality` is its modularity.
Result leadingEigenvector(EdgeList edges, std::optional<double> count, Monitor& monitor);

}  // namespace communities
