// The live graph and its partition as other functions take them. The nodes are numbered from 0, in
// the order of their live numbers.
#pragma once

#include "live/state.hpp"
#include "methods/result.hpp"

namespace communities::live {

/// One edge for each joined pair. It has weights, and sizes, unless they are all 1.
EdgeList graphOf(const State& state);

Result resultOf(const State& state);

}  // namespace communities::live
