#include "optimiser/moving/drawn_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/phase.hpp"

namespace communities {
namespace {

[[gnu::noinline]] double runDrawnPhase(Search& search, const Graph& graph, Membership& communityOf,
                                       const DrawnMove& choice, SmallCommunities small,
                                       const Workers& lanes, std::uint32_t sweeps) {
  MoveLimits limits(graph.nodes, communityOf, search.settings.bounds, small);
  MovingPhase phase{search, graph, communityOf,
                    Rounds(search, graph, communityOf, {sweeps, limits.forcesMoves()})};
  specialise(search.objective, graph, [&](const auto& objective, const auto& adjacency) {
    phase.run(objective, adjacency, choice, std::move(limits), lanes);
  });
  return phase.rounds.gain();
}

}  // namespace

double moveToDrawn(Search& search, const Graph& graph, Membership& communityOf,
                   const DrawnMove& choice, SmallCommunities small, const Workers& lanes) {
  return runDrawnPhase(search, graph, communityOf, choice, small, lanes, 0);
}

double moveInHeat(Search& search, const Graph& graph, Membership& communityOf,
                  const DrawnMove& choice, std::uint32_t sweeps) {
  return runDrawnPhase(search, graph, communityOf, choice, SmallCommunities::Allow, {}, sweeps);
}

}  // namespace communities
