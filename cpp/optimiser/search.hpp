#pragma once

#include "objectives/any_objective.hpp"
#include "optimiser/settings.hpp"
#include "support/monitor.hpp"
#include "support/random.hpp"
#include "support/workers.hpp"

namespace communities {

/// Roughly how much of a level's time has gone when a phase starts, for progress reports.
inline constexpr double kShareBeforeRefinement = 0.55;
inline constexpr double kShareBeforeAggregation = 0.8;

/// The time of a run or a sweep, in row entries. A node costs about 4, and starting as much as 200.
inline double costOfRun(const Graph& graph) {
  return graph.neighbors.size() + 4.0 * graph.nodeCount() + 200;
}

/// What the phases of one search share.
struct Search {
  AnyObjective objective;
  Settings settings;
  Random random;
  Monitor& monitor;
  Workers workers = {};
  Stats stats = {};
  std::uint32_t level = 0;  ///< Of the current run; 0 is the graph that it started on.

  const Shortcuts& shortcutsOn(const Graph& graph) const {
    return settings.plan.shortcutsOn(graph.nodeCount());
  }
};

}  // namespace communities
