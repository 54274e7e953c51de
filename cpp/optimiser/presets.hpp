// The one place that decides when a search hurries, and how.
#pragma once

#include <optional>

#include "objectives/any_objective.hpp"
#include "optimiser/settings.hpp"

namespace communities {

/// Default Leiden goes on until an iteration gains less modularity than this. In the mean over
/// seeds, it is then no further below two iterations whose phases all run to their end, or with
/// weights or much noise no more than 0.002. Iterating those until nothing changes finds more: up
/// to 0.006 on real graphs, and 0.013 on noisy ones.
inline constexpr double kLeastGain = 0.0012;

enum class Preset {
  Patient,       ///< Moving phases run nearly to their end.
  PatientDraws,  ///< The same for drawn moves, whose rounds cost more.
  EarlyLeiden,   ///< Moving phases end early.
  EarlyLouvain,
  QuickLeiden,  ///< They end early, and the first one is brief: a later run makes up for that.
  QuickLouvain  ///< They end early, and an opening sorts its nodes only roughly.
};

/// What a caller asked for, as far as it decides the plan.
struct Wishes {
  Algorithm algorithm = Algorithm::Leiden;
  ObjectiveKind objective = ObjectiveKind::Modularity;
  Moves moves = Moves::Best;
  Order order = Order::Random;
  std::optional<std::uint32_t> iterations = {};
  std::optional<double> tolerance = {};
};

/// Whether this is default Leiden, which decides by its gains how long to go on.
bool goesByGain(const Wishes& wishes);

Preset presetFor(const Wishes& wishes, const Graph& graph);

/// The preset, with the caller's own iterations and tolerance. Without iterations, default Leiden
/// goes by its gains.
Plan planFor(const Wishes& wishes, const Graph& graph);

/// For the runs of an evolution that follows `first`: many short, patient runs find more than a
/// few long ones.
Plan evolutionPlan(const Plan& first);

/// One run that need be only roughly right, because single nodes move afterwards.
Plan sketchPlan();

/// For the review of some communities of a live graph. Its gains count as a share of their weight.
Plan reviewPlan();

/// One run whose moving phases go on until no node moves.
Plan exhaustivePlan();

}  // namespace communities
