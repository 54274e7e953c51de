#include "objectives/any_objective.hpp"

#include "graph/aggregation.hpp"
#include "support/error.hpp"

namespace communities {

void failToMakeObjective() {
  fail(ErrorCode::InvalidOption, {"The objective cannot be made here."});
}

AnyObjective makeObjective(ObjectiveKind kind, const GraphTotals& graph, double resolution) {
  switch (kind) {
    case ObjectiveKind::ErModularity:
      return Potts(Potts::Model::ErModularity, graph, resolution);
    case ObjectiveKind::Cpm:
      return Potts(Potts::Model::Constant, graph, resolution);
    case ObjectiveKind::Significance:
      return makeIfListed<Significance>(graph);
    case ObjectiveKind::Surprise:
      return makeIfListed<Surprise>(graph);
    case ObjectiveKind::SignedModularity:
      if (graph.hasNegativeWeights) return makeIfListed<Layered>(resolution, 1 / graph.weight, 0.0);
      break;
    case ObjectiveKind::MapEquation:
      failToMakeObjective();
    case ObjectiveKind::Modularity:
      break;
  }
  if (graph.directed) return makeIfListed<DirectedModularity>(graph, resolution);
  return Potts(Potts::Model::Modularity, graph, resolution);
}

Terms termsOf(const AnyObjective& objective, const NodeWeights& communities,
              CommunityId community) {
  return resolve(objective,
                 [&](const auto& resolved) { return resolved.termsOf(communities, community); });
}

double qualityOf(const AnyObjective& objective, const Terms& sum) {
  return resolve(objective, [&](const auto& resolved) { return resolved.quality(sum); });
}

double qualityOf(const AnyObjective& objective, const NodeWeights& communities) {
  return qualityOf(objective, resolve(objective, [&](const auto& resolved) {
                     return sumTerms(resolved, communities);
                   }));
}

double bondOf(const AnyObjective& objective, const NodeWeights& communities, CommunityId first,
              CommunityId second, Weight between) {
  return resolve(objective, [&]<Objective O>(const O& resolved) -> double {
    if constexpr (std::is_base_of_v<SumOverCommunities, O>) {
      return resolved.bond(resolved.totalsOf(communities, first),
                           resolved.totalsOf(communities, second), between);
    } else {
      fail(ErrorCode::InvalidOption,
           {"Under this objective, a bond depends on the whole partition."});
    }
  });
}

double qualityOf(const AnyObjective& objective, const Graph& graph, MembershipView communityOf,
                 CommunityId communityCount) {
  return qualityOf(objective, communityWeights(graph, communityOf, communityCount));
}

}  // namespace communities
