#include "graph/edge_list.hpp"
#include "optimiser/moving/bath_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/phase.hpp"

namespace communities {

double moveInBath(Search& search, const Graph& graph, Membership& communityOf,
                  const BathMove& choice, std::uint32_t sweeps) {
  const CommunityId highest = largestId(communityOf);
  for (CommunityId& label : communityOf) label = label == highest ? choice.labelCount - 1 : label;
  MovingPhase phase{search, graph, communityOf,
                    Rounds(search, graph, communityOf, {.sweeps = sweeps})};
  specialise(search.objective, graph, [&]<Objective O>(const O& objective, const auto& adjacency) {
    if constexpr (HasResolution<O>) {
      phase.run(objective, adjacency, choice, NoLimits());
    } else {
      failToMakeObjective();
    }
  });
  return phase.rounds.gain();
}

}  // namespace communities
