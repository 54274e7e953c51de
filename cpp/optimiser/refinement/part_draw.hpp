#pragma once

#include <algorithm>

#include "support/buffer.hpp"
#include "support/ordered_bits.hpp"
#include "support/portable_math.hpp"
#include "support/random.hpp"
#include "support/types.hpp"

namespace communities {

/// Draws the part that a node joins, with a probability proportional to exp(gain / theta).
template <class Sum>
class PartDraw {
 public:
  struct Option {
    double gain;
    Sum weight;
    NodeId part;
  };

  /// One node's choices: the parts that it has a positive weight into and loses nothing by joining.
  class Options {
   public:
    explicit Options(Option* storage) : first_(storage), end_(storage) {}

    [[gnu::always_inline]] void offer(NodeId part, Sum weight, double gain) {
      *end_ = {gain, weight, part};
      end_ += static_cast<int>(weight > 0) & static_cast<int>(gain >= 0);
      best_ = std::max(best_, orderedBits(gain));
    }

    void offerStaying(NodeId ownPart) { *end_++ = {0, 0, ownPart}; }

    template <class Keep>
    void keepIf(Keep keep) {
      end_ = std::remove_if(first_, end_, [&](const Option& option) { return !keep(option.part); });
      best_ = 0;
      for (const Option& option : *this) best_ = std::max(best_, orderedBits(option.gain));
    }

    bool empty() const { return first_ == end_; }
    double bestGain() const { return fromOrderedBits(best_); }
    const Option* begin() const { return first_; }
    const Option* end() const { return end_; }

   private:
    Option* first_;
    Option* end_;
    std::int64_t best_ = 0;
  };

  PartDraw(NodeId mostParts, double theta)
      : theta_(theta), storage_(mostParts + 1), contenders_(mostParts + 1) {}

  Options start() { return Options(storage_.data()); }

  /// By rejection, among the options whose chance is not negligible.
  [[gnu::always_inline]] Option from(const Options& options, Random& random) {
    const double bestGain = options.bestGain();
    const double lowest = bestGain - kNegligibleThetas * theta_;
    NodeId* const contenders = contenders_.data();
    const Option* const all = options.begin();
    NodeId count = 0;
    for (const Option& option : options) {
      contenders[count] = &option - all;
      count += option.gain >= lowest ? 1 : 0;
    }
    if (theta_ == 0) return all[contenders[0]];
    for (;;) {
      const Option& option = all[contenders[random.below(count)]];
      const double exponent = (option.gain - bestGain) / theta_;
      const double chance = random.uniform();
      // exp(x) lies between 1 + x and 1 / (1 - x), which settles most draws without computing it.
      if (chance <= 1 + exponent) return option;
      if (chance * (1 - exponent) < 1 && chance < portable::exp(exponent)) return option;
    }
  }

 private:
  /// Gains this many thetas below the best have less than a millionth of its chance.
  static constexpr double kNegligibleThetas = 14;

  double theta_;
  Buffer<Option> storage_;
  Buffer<NodeId> contenders_;  ///< Indices of options.
};

}  // namespace communities
