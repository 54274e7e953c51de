// The moving phases. Each moves nodes between communities, and returns how much quality rose, in
// units of edge weight.
#pragma once

#include "graph/graph.hpp"
#include "optimiser/moving/move_limits.hpp"
#include "optimiser/search.hpp"

namespace communities {

struct BathMove;
struct DrawnMove;

/// Makes each node's best move while that raises quality. Several `lanes` decide moves side by
/// side, without seeing each other's.
double moveToBest(Search& search, const Graph& graph, Membership& communityOf,
                  SmallCommunities small = SmallCommunities::Allow, const Workers& lanes = {});

/// The same with drawn moves.
double moveToDrawn(Search& search, const Graph& graph, Membership& communityOf,
                   const DrawnMove& choice, SmallCommunities small = SmallCommunities::Allow,
                   const Workers& lanes = {});

/// Under heat, gains say nothing of when to stop, so the phase makes a set number of sweeps.
double moveInHeat(Search& search, const Graph& graph, Membership& communityOf,
                  const DrawnMove& choice, std::uint32_t sweeps);

/// The same in a heat bath, which keeps neither to bounds nor to fixed nodes, and may rename
/// labels. Throws unless the objective has a resolution.
double moveInBath(Search& search, const Graph& graph, Membership& communityOf,
                  const BathMove& choice, std::uint32_t sweeps);

}  // namespace communities
