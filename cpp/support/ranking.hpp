#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace communities {

/// The indices of the keys, from the highest key down; ties by index.
std::vector<std::uint32_t> rankFalling(std::span<const double> keys);

}  // namespace communities
