// One whole run of each algorithm, from a start partition up through the levels.
#pragma once

#include "optimiser/hierarchy.hpp"
#include "support/function_ref.hpp"

namespace communities {

/// The moving phase of a run, on any level. It returns its gain, in units of edge weight.
using MoveNodes = FunctionRef<double(const Graph& level, Membership& communityOf)>;

Solution runLouvain(Search& search, const Graph& graph, Membership start, MoveNodes moveNodes);

/// What one run of Leiden leaves out.
struct LeidenCuts {
  std::uint32_t unrefinedLevels = 0;  ///< So many are aggregated as in Louvain.
  /// The run ends after its first phase if that gains less, in units of edge weight.
  double gainToGoOn = 0;
};

/// Every community of the result is connected, whatever the start and however early it stops,
/// unless levels are left unrefined.
Solution runLeiden(Search& search, const Graph& graph, Membership start, MoveNodes moveNodes,
                   const LeidenCuts& cuts = {});

}  // namespace communities
