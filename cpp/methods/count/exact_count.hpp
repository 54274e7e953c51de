#pragma once

#include "methods/clustering.hpp"

namespace communities {

/// Exactly the count of the options, which has passed `Strays::checkCount`, and the strays.
Found findExactCount(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                     const Options& options);

}  // namespace communities
