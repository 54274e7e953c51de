#include "generators/power_law.hpp"

#include <algorithm>

#include "graph/grouping.hpp"
#include "support/buffer.hpp"
#include "support/error.hpp"
#include "support/portable_math.hpp"

namespace communities {
namespace {

/// Draws whole numbers from `highest` down, with weights that are added in that order.
class FallingTable {
 public:
  explicit FallingTable(NodeId highest) : highest_(highest), sums_(highest) {}

  void add(double weight) { sums_[count_++] = total_ += weight; }
  double total() const { return total_; }

  /// The value that has this share of the weight above it.
  NodeId at(double share) const {
    const double* last = sums_.begin() + count_ - 1;
    return highest_ - (std::upper_bound(sums_.begin(), last, share * total_) - sums_.begin());
  }

 private:
  NodeId highest_;
  Buffer<double> sums_;
  NodeId count_ = 0;
  double total_ = 0;
};

}  // namespace

double power(double base, double exponent) { return portable::exp(exponent * portable::log(base)); }

std::vector<NodeId> powerLawDegrees(NodeId count, double mean, NodeId maxDegree, double exponent,
                                    Random& random) {
  FallingTable table(maxDegree);
  double surplus = 0;  // Of the weighted degrees over the mean.
  for (NodeId degree = maxDegree;; --degree) {
    if (degree == 0) {
      fail(ErrorCode::InvalidOption,
           {"degree is ", mean, ", but maxDegree ", maxDegree, " and degreeExponent ",
            roughly(exponent), " give a mean of at least ", roughly(mean + surplus / table.total()),
            "."});
    }
    const double weight = power(degree, -exponent);
    const double added = weight * (degree - mean);
    const bool isLowest = surplus + added <= 0;
    // The lowest degree gets only the part of its weight that makes the mean exact.
    table.add(isLowest && added < 0 ? surplus / (mean - degree) : weight);
    if (isLowest) break;
    surplus += added;
  }
  // One draw from each of `count` equal slices keeps the mean even under a heavy tail.
  std::vector<NodeId> degrees(count);
  for (NodeId rank = 0; rank < count; ++rank) {
    degrees[rank] = table.at((rank + random.uniform()) / count);
  }
  return degrees;
}

std::vector<NodeId> powerLawSizes(NodeId total, NodeId minSize, NodeId maxSize, double exponent,
                                  Random& random) {
  FallingTable table(maxSize);
  for (NodeId size = maxSize; size >= minSize; --size) table.add(power(size, -exponent));
  std::vector<NodeId> sizes(total / minSize);
  NodeId count = 0;
  NodeId sum = 0;
  while (sum < total && count < sizes.size()) sum += sizes[count++] = table.at(random.uniform());

  // Random sizes take up the difference, one node at a time. Those at their bound step aside.
  for (NodeId open = count; sum != total;) {
    const bool grow = sum < total;
    NodeId& size = sizes[random.below(open)];
    if (size == (grow ? maxSize : minSize)) {
      std::swap(size, sizes[--open]);
    } else {
      size += grow ? 1 : -1;
      sum += grow ? 1 : -1;
    }
  }

  const std::vector<NodeId> howMany = groupSizes({sizes.data(), count}, maxSize + 1);
  std::vector<NodeId> falling(count);
  NodeId* next = falling.data();
  for (NodeId size = maxSize; size >= minSize; --size) {
    next = std::fill_n(next, howMany[size], size);
  }
  return falling;
}

}  // namespace communities
