// The list of objectives, and the step from a choice at run time to code compiled for it.
#pragma once

#include <variant>

#include "objectives/directed_modularity.hpp"
#include "objectives/layered.hpp"
#include "objectives/map_equation.hpp"
#include "objectives/potts.hpp"
#include "objectives/significance.hpp"
#include "objectives/surprise.hpp"
#include "support/core_list.hpp"

namespace communities {

enum class ObjectiveKind {
  Modularity,
  ErModularity,
  Cpm,
  Significance,
  Surprise,
  MapEquation,
  SignedModularity
};

inline bool hasResolution(ObjectiveKind kind) {
  return kind <= ObjectiveKind::Cpm || kind == ObjectiveKind::SignedModularity;
}

template <class O>
concept HasResolution = IsAmong<O, Potts, DirectedModularity, Layered>;

using AnyObjective = OfCoreObjectives<std::variant>;

/// Calls `use` with the objective's own type. `std::visit` would add a table of functions for each.
template <std::size_t kIndex = 0, class Use>
auto resolve(const AnyObjective& objective, const Use& use) {
  if constexpr (kIndex + 1 < std::variant_size_v<AnyObjective>) {
    if (objective.index() != kIndex) return resolve<kIndex + 1>(objective, use);
  }
  return use(*std::get_if<kIndex>(&objective));
}

[[noreturn]] void failToMakeObjective();

/// Throws if the core lacks the objective.
template <Objective O, class... Arguments>
AnyObjective makeIfListed([[maybe_unused]] const Arguments&... arguments) {
  if constexpr (kCoreHas<O>) {
    return O(arguments...);
  } else {
    failToMakeObjective();
  }
}

/// Throws for the map equation, which needs more than the totals.
AnyObjective makeObjective(ObjectiveKind kind, const GraphTotals& graph, double resolution);

Terms termsOf(const AnyObjective& objective, const NodeWeights& communities, CommunityId community);
double qualityOf(const AnyObjective& objective, const Terms& sum);

/// The rise in quality, in units of edge weight, from joining two communities. Throws if that
/// depends on the other communities too.
double bondOf(const AnyObjective& objective, const NodeWeights& communities, CommunityId first,
              CommunityId second, Weight between);

/// The quality when each of `communities` is one.
double qualityOf(const AnyObjective& objective, const NodeWeights& communities);

/// The quality of a partition whose labels are below `communityCount`.
double qualityOf(const AnyObjective& objective, const Graph& graph, MembershipView communityOf,
                 CommunityId communityCount);

/// Calls `use(objective, adjacency)` with both types resolved.
template <class Use>
auto specialise(const AnyObjective& objective, const Graph& graph, Use use) {
  return resolve(objective, [&]<Objective O>(const O& resolved) {
    // Code for weights that an objective's graphs never have would only add to the download.
    if constexpr (std::is_same_v<O, Significance>) {
      return use(resolved, graph.wholeAdjacency());
    } else if constexpr (std::is_same_v<O, MapEquation> || std::is_same_v<O, Layered>) {
      return use(resolved, graph.realAdjacency());
    } else {
      return graph.withAdjacency([&](auto adjacency) { return use(resolved, adjacency); });
    }
  });
}

}  // namespace communities
