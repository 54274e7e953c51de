#include "graph/bucket_sort.hpp"

namespace communities {
namespace {

/// One thread's copy of the bucket that it sorts.
struct Scratch {
  Buffer<std::uint32_t> keys;
  Buffer<Weight> weights;

  void fill(Columns from, EdgeIndex first, EdgeIndex count) {
    if (count > keys.size()) {
      keys.resize(count);
      if (from.weights != nullptr) weights.resize(count);
    }
    std::copy_n(from.keys + first, count, keys.data());
    if (from.weights != nullptr) std::copy_n(from.weights + first, count, weights.data());
  }
};

/// `ends` gets where each of the bucket's rows ends. It must hold zeros.
[[gnu::noinline]] void sortBucket(const Scratch& bucket, EdgeIndex first, EdgeIndex count,
                                  std::uint32_t keyBits, std::uint32_t rowMask,
                                  std::span<EdgeIndex> ends, Columns into) {
  const std::uint32_t* const keys = bucket.keys.data();
  const Weight* const weights = bucket.weights.data();
  for (EdgeIndex at = 0; at < count; ++at) ++ends[(keys[at] >> keyBits) & rowMask];
  for (EdgeIndex& next : ends) first += std::exchange(next, first);
  for (EdgeIndex at = 0; at < count; ++at) {
    const std::uint32_t key = keys[at];
    const EdgeIndex slot = ends[(key >> keyBits) & rowMask]++;
    into.keys[slot] = key & ((1U << keyBits) - 1);
    if (weights != nullptr) into.weights[slot] = weights[at];
  }
}

}  // namespace

[[gnu::noinline]] std::vector<EdgeIndex> BucketSort::startBuckets(const std::uint32_t* keys,
                                                                  RowCursors& cursors) const {
  workers_.forEachSlice(edgeCount_, cursors.sliceCount(), [&](Slice slice, std::uint32_t) {
    countEnds(keys, slice.begin, slice.end, cursors.of(slice), rowBits_);
  });
  std::vector<EdgeIndex> starts(bucketCount_ + 1);
  cursors.startRows(starts.data(), [](NodeId) { return 0; });
  return starts;
}

[[gnu::noinline]] std::vector<EdgeIndex> BucketSort::sortBuckets(
    Columns edges, std::span<const EdgeIndex> starts) const {
  std::vector<EdgeIndex> offsets(nodeCount_ + 1);
  PerWorker<Scratch> scratches(workers_);
  const NodeId rowCount = 1U << rowBits_;
  workers_.forEachSlice(
      bucketCount_, workers_.balancedSlices(), [&](Slice slice, std::uint32_t worker) {
        Scratch& scratch = scratches.of(worker);
        for (std::uint32_t bucket = slice.begin; bucket < slice.end; ++bucket) {
          const EdgeIndex count = starts[bucket + 1] - starts[bucket];
          const NodeId firstRow = bucket * rowCount;
          scratch.fill(edges, starts[bucket], count);
          sortBucket(scratch, starts[bucket], count, keyBits_, rowCount - 1,
                     {offsets.data() + firstRow + 1, std::min(rowCount, nodeCount_ - firstRow)},
                     edges);
        }
      });
  return offsets;
}

}  // namespace communities
