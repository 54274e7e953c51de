// Each use of `std::sort` adds kilobytes to the download, so the methods share this ranking.
#include "support/ranking.hpp"

#include <algorithm>
#include <numeric>

namespace communities {

std::vector<std::uint32_t> rankFalling(std::span<const double> keys) {
  std::vector<std::uint32_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  const auto comesFirst = [&](std::uint32_t a, std::uint32_t b) {
    return keys[a] != keys[b] ? keys[a] > keys[b] : a < b;
  };
  // A heap sort is the shortest code, and stays in bounds whatever the keys are.
  std::make_heap(order.begin(), order.end(), comesFirst);
  std::sort_heap(order.begin(), order.end(), comesFirst);
  return order;
}

}  // namespace communities
