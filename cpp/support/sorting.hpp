#pragma once

#include <span>

namespace communities {

/// Sorts numbers, none of them NaN, from the lowest up.
void sortNumbers(std::span<double> numbers);

}  // namespace communities
