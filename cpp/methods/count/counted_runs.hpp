#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// Improves connected communities by runs that keep their number and their connectedness. They end
/// as the search's plan says, or after `mostRuns`.
Outcome improveAtCount(Search& search, const Graph& graph, Solution start,
                       std::uint32_t mostRuns = kUntilStable);

}  // namespace communities
