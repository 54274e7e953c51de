#pragma once

#include "methods/clustering.hpp"

namespace communities {

/// The count of the options, which lies between the graph's connected parts and its nodes.
Found searchForCount(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                     const Options& options);

}  // namespace communities
