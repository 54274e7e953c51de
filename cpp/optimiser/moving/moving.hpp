#pragma once

#include "graph/graph.hpp"
#include "optimiser/moving/move_limits.hpp"
#include "optimiser/search.hpp"

namespace communities {

enum class Ties {
  KeepFirst,     ///< Among equal gains the neighbour listed first wins, and staying wins over all.
  DrawOne,       ///< A random one of the best wins; staying still wins over all.
  PreferMoving,  ///< A move that changes nothing in quality is made.
};

struct MoveRules {
  Moves moves = Moves::Best;  ///< Any but `RandomThenBest`, which is two whole runs.
  SmallCommunities small = SmallCommunities::Allow;
  Ties ties = Ties::KeepFirst;
  bool sideBySide = false;  ///< Whether threads may decide moves without seeing each other's.
  /// For Leiden: the run ends after its first phase if that gains less, in units of edge weight.
  double gainToGoOn = 0;
  /// For Leiden: so many levels are aggregated without refinement, as in Louvain.
  std::uint32_t unrefinedLevels = 0;
  /// For drawn moves: one that loses this much, in units of edge weight, is still made once in e
  /// times. Gains then say nothing of when to stop, so the phase makes `hotSweeps` rounds.
  double heat = 0;
  std::uint32_t hotSweeps = 0;
};

/// Moves nodes between communities while that raises quality, and returns how much it rose, in
/// units of edge weight.
double moveNodes(Search& search, const Graph& graph, Membership& communityOf, MoveRules rules = {});

}  // namespace communities
