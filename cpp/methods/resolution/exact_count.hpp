#pragma once

#include "methods/resolution/trials.hpp"

namespace communities {

/// Exactly `count` communities, which lies between the graph's connected parts and its nodes.
Found findExactCount(ResolutionTrials& trials, CommunityId count);

}  // namespace communities
