#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// Improves on `first` with `runCount` fresh runs, or until the time limit if that is `kEndless`.
Solution evolve(Search& search, const Graph& graph, Solution first, std::uint32_t runCount);

}  // namespace communities
