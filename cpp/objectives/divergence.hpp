#pragma once

#include <algorithm>

#include "support/portable_math.hpp"

namespace communities {

/// The Kullback-Leibler divergence of an observed share from an expected one, negated where the
/// observed share is the lower. An expected share of 0 or 1 leaves nothing to be surprised by.
/// Not inlined: its two logarithms outweigh a call, and every move loop would hold several copies.
[[gnu::noinline]] inline double signedDivergence(double observed, double expected) {
  if (expected <= 0 || expected >= 1) return 0;
  observed = std::clamp(observed, 0.0, 1.0);
  double divergence = 0;
  if (observed > 0) divergence += observed * portable::log(observed / expected);
  const double restRatio = (expected - observed) / (1 - expected);
  if (restRatio > -1) divergence += (1 - observed) * portable::logOnePlus(restRatio);
  return observed < expected ? -divergence : divergence;
}

}  // namespace communities
