#pragma once

#include "methods/resolution/trials.hpp"

namespace communities {

/// From a run with too few communities, the run at a higher resolution that has the fewest that are
/// enough; single nodes if none had.
Found raiseResolution(ResolutionTrials& trials, const Found& tooCoarse, CommunityId count);

}  // namespace communities
