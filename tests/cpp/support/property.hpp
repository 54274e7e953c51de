#pragma once

#include <cmath>
#include "catch.hpp"

#include "cases.hpp"

namespace communities::testing {

/// Runs a property once a seed, and names the seed if it fails.
template <class Property>
void forSeeds(std::uint32_t usualCount, Property property) {
  for (std::uint32_t seed = 0, count = seedCount(usualCount); seed < count; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    property(random);
  }
}

/// Whether `hits` of `draws` is within five standard deviations of what `probability` predicts.
inline bool isPlausible(double hits, double draws, double probability) {
  if (probability == 0) return hits == 0;
  // Counts of rare outcomes have a longer tail than the normal distribution, hence the 3.
  return std::abs(hits - draws * probability) <=
         5 * std::sqrt(draws * probability * std::abs(1 - probability)) + 3;
}

}  // namespace communities::testing
