// Ways to make a better partition out of good ones.
#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

/// Takes the rival's communities wherever they cover the same nodes better than the holder's.
Solution adoptBetterParts(const Search& search, const Graph& graph, Solution holder,
                          const Solution& rival);

/// Dissolves a few neighbouring communities at a time, all over the graph, and clusters each such
/// region afresh. The result may be worse.
Solution reclusterRegions(Search& search, const Graph& graph, const Grouping& communities);

/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), and then a run. The result may be
/// worse.
Solution anneal(Search& search, const Graph& graph, Grouping communities);

}  // namespace communities
