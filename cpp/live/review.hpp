#pragma once

#include "live/region.hpp"
#include "optimiser/settings.hpp"
#include "support/random.hpp"

namespace communities::live {

/// Runs Leiden on the region from its present communities, and makes the moves in `state`. A move
/// must gain `price` for each unit of the strength that moves.
Stats review(State& state, const Region& region, double price, Random& random);

}  // namespace communities::live
