#include "optimiser/moving/drawn_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/phase.hpp"

namespace communities {

double moveToDrawn(Search& search, const Graph& graph, Membership& communityOf,
                   const DrawnMove& choice, SmallCommunities small, const Workers& lanes) {
  MoveLimits limits(graph.nodes, communityOf, search.settings.bounds, small);
  MovingPhase phase{search, graph, communityOf,
                    Rounds(search, graph, communityOf, {.mustFinish = limits.forcesMoves()})};
  specialise(search.objective, graph, [&](const auto& objective, const auto& adjacency) {
    phase.run(objective, adjacency, choice, std::move(limits), lanes);
  });
  return phase.rounds.gain();
}

double moveInHeat(Search& search, const Graph& graph, Membership& communityOf,
                  const HeatedMove& choice, std::uint32_t sweeps) {
  MoveLimits limits(graph.nodes, communityOf, search.settings.bounds, SmallCommunities::Allow);
  MovingPhase phase{search, graph, communityOf,
                    Rounds(search, graph, communityOf, {.sweeps = sweeps})};
  specialise(search.objective, graph, [&](const auto& objective, const auto& adjacency) {
    phase.run(objective, adjacency, choice, std::move(limits));
  });
  return phase.rounds.gain();
}

}  // namespace communities
