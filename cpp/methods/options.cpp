#include "methods/options.hpp"

namespace communities {

Wishes wishesOf(const Options& options) {
  return {options.algorithm, options.objective.kind, options.moves,
          options.order,     options.iterations,     options.tolerance};
}

Settings settingsFor(const Options& options, const Graph& graph) {
  const Schedule usualSchedule = options.moves == Moves::Best ? Schedule::Queue : Schedule::Sweep;
  return {
      .algorithm = options.algorithm,
      .moves = options.moves,
      .schedule = options.schedule.value_or(usualSchedule),
      .order = options.order,
      .randomness = options.randomness,
      .bounds = options.bounds,
      .plan = planFor(wishesOf(options), graph),
  };
}

}  // namespace communities
