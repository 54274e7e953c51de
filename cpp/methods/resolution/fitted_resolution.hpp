#pragma once

#include "methods/resolution/trials.hpp"

namespace communities {

/// Modularity at the resolution that the graph itself suggests. The outcome has converged if the
/// fit settled.
Found fitResolution(ResolutionTrials& trials);

}  // namespace communities
