#include "optimiser/moving/best_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/phase.hpp"

namespace communities {

double moveToBest(Search& search, const Graph& graph, Membership& communityOf,
                  SmallCommunities small, const Workers& lanes) {
  using Limits = std::conditional_t<kCoreHas<feature::Constraints>, MoveLimits, NoLimits>;
  Limits limits(graph.nodes, communityOf, search.settings.bounds, small);
  MovingPhase phase{search, graph, communityOf,
                    Rounds(search, graph, communityOf, {.mustFinish = limits.forcesMoves()})};
  specialise(search.objective, graph, [&]<Objective O>(const O& objective, const auto& adjacency) {
    // Where a bond is slow to compute, a second loop would gain nothing.
    if constexpr (O::kLinear) {
      if (!limits.any()) return phase.run(objective, adjacency, BestMove(), NoLimits(), lanes);
    }
    phase.run(objective, adjacency, BestMove(), std::move(limits));
  });
  return phase.rounds.gain();
}

}  // namespace communities
