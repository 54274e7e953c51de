#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "support/types.hpp"

namespace communities {

/// The link between each two clusters, by open addressing. `std::unordered_map` would allocate for
/// each entry, which takes longer than all the rest of a merge.
class PairTable {
 public:
  explicit PairTable(EdgeIndex mostPairs = 0)
      : slots_(std::bit_ceil(mostPairs + mostPairs / 2 + 1)), mask_(slots_.size() - 1) {}

  /// `kNone` if there is none.
  EdgeIndex find(NodeId first, NodeId second) const { return slots_[placeOf(first, second)].link; }

  void add(NodeId first, NodeId second, EdgeIndex link) {
    slots_[placeOf(first, second)] = {std::min(first, second), std::max(first, second), link};
  }

  /// The pair must be there. Later entries move up, so that no search ends too early.
  void remove(NodeId first, NodeId second) {
    std::size_t gap = placeOf(first, second);
    for (std::size_t next = gap; slots_[next = (next + 1) & mask_].link != kNone;) {
      const std::size_t home = homeOf(slots_[next].low, slots_[next].high);
      if (((next - home) & mask_) < ((next - gap) & mask_)) continue;
      slots_[gap] = slots_[next];
      gap = next;
    }
    slots_[gap].link = kNone;
  }

 private:
  struct Slot {
    NodeId low = 0;
    NodeId high = 0;
    EdgeIndex link = kNone;
  };

  std::size_t homeOf(NodeId low, NodeId high) const {
    const std::uint64_t bits = (std::uint64_t{low} << 32U | high) * 0x9e3779b97f4a7c15ULL;
    return (((bits ^ (bits >> 32U)) * 0xbf58476d1ce4e5b9ULL) >> 32U) & mask_;
  }

  /// Where the pair is, or would be added.
  std::size_t placeOf(NodeId first, NodeId second) const {
    const auto [low, high] = std::minmax(first, second);
    std::size_t place = homeOf(low, high);
    while (slots_[place].link != kNone &&
           (slots_[place].low != low || slots_[place].high != high)) {
      place = (place + 1) & mask_;
    }
    return place;
  }

  std::vector<Slot> slots_;
  std::size_t mask_;
};

}  // namespace communities
