// The live graph and its partition as other functions take them. The nodes are numbered from 0, in
// the order of their live numbers.
#pragma once

#include "live/state.hpp"
#include "methods/result.hpp"

namespace communities::live {

/// One edge for each joined pair. It has weights, and sizes, unless they are all 1. The residues
/// come as further edges, for a live graph that is to take the place of this one.
EdgeList graphOf(const State& state, bool withResidues = false);

Result resultOf(const State& state);

}  // namespace communities::live
