#pragma once

#include "optimiser/iteration.hpp"

namespace communities {

struct CountTask {
  CommunityId count;
  const Grouping& natural;             ///< A good partition into any number of communities.
  std::span<const Membership> starts;  ///< Others that are worth a try.
  /// Above 0, a bath on the graph itself makes so many sweeps, whatever that costs.
  std::uint32_t longBathSweeps;
};

/// The best partition into so many connected communities that is found, by the search's objective.
Outcome bestAtCount(Search& search, const Graph& graph, const CountTask& task);

}  // namespace communities
