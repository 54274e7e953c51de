#pragma once

#include <utility>
#include <vector>

#include "support/types.hpp"
#include "support/workers.hpp"

namespace communities {

/// The bookkeeping of a stable counting sort into rows, for input that is cut into slices. Each
/// slice counts its entries by row, and then fills its own part of each row.
class RowCursors {
 public:
  RowCursors(const Workers& workers, NodeId rowCount)
      : bySlice_(std::min(workers.count(), kMaxSlices)), rowCount_(rowCount) {}

  std::uint32_t sliceCount() const { return kHasThreads ? bySlice_.size() : 1; }

  /// A slice's counts, at zero; after `startRows`, where its next entry of each row goes.
  EdgeIndex* of(const Slice& slice) {
    bySlice_[slice.index].resize(rowCount_);
    return bySlice_[slice.index].data();
  }

  /// Writes where each row starts, and the end. A row is `extraOf(row)` longer than counted.
  template <class ExtraOf>
  [[gnu::noinline]] void startRows(EdgeIndex* offsets, ExtraOf extraOf) {
    EdgeIndex next = 0;
    for (NodeId row = 0; row < rowCount_; ++row) {
      offsets[row] = next;
      for (std::uint32_t slice = 0; slice < sliceCount(); ++slice) {
        next += std::exchange(bySlice_[slice][row], next);
      }
      next += extraOf(row);
    }
    offsets[rowCount_] = next;
  }

 private:
  /// Each slice costs a count for every row, and scattering is bound by memory anyway.
  static constexpr std::uint32_t kMaxSlices = 4;

  std::vector<std::vector<EdgeIndex>> bySlice_;
  NodeId rowCount_;
};

}  // namespace communities
