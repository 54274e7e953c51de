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

  /// By rejection. The last option is to stay. Mostly the others are few, about equally good and
  /// far better than staying, so one try among them comes before the work of picking the
  /// contenders.
  [[gnu::always_inline]] Option from(const Options& options, Random& random) {
    const double bestGain = options.bestGain();
    if (theta_ > 0 && bestGain > kNegligibleThetas * theta_) {
      const Try first(random, options.end() - options.begin() - 1);
      const Option& option = options.begin()[first.index];
      if (accepts(option.gain - bestGain, first.chance)) return option;
    }
    return amongContenders(options, random);
  }

 private:
  /// Gains this many thetas below the best have less than a millionth of its chance.
  static constexpr double kNegligibleThetas = 14;

  /// An index below `count` and a number in [0, 1), from the two halves of one draw.
  struct Try {
    Try(Random& random, std::uint32_t count) {
      const std::uint64_t bits = random.next();
      index = ((bits >> 32U) * count) >> 32U;
      chance = static_cast<std::int32_t>(bits & 0x7fffffffU) * 0x1p-31;
    }
    std::uint32_t index;
    double chance;
  };

  /// Whether `chance` is below exp(x), for x = `shortfall` / theta. That lies between 1 + x and
  /// 1 / (1 - x), which settles most draws without computing it.
  [[gnu::always_inline]] bool accepts(double shortfall, double chance) const {
    if (chance * theta_ <= theta_ + shortfall) return true;
    return chance * (theta_ - shortfall) < theta_ && chance < portable::exp(shortfall / theta_);
  }

  [[gnu::noinline]] Option amongContenders(Options options, Random& random) {
    const double bestGain = options.bestGain();
    const double lowest = bestGain - kNegligibleThetas * theta_;
    NodeId* const contenders = contenders_.data();
    const Option* const all = options.begin();
    NodeId count = 0;
    for (const Option& option : options) {
      contenders[count] = &option - all;
      count += option.gain >= lowest ? 1 : 0;
    }
    if (theta_ == 0 || count == 1) return all[contenders[0]];
    for (;;) {
      const Try next(random, count);
      const Option& option = all[contenders[next.index]];
      if (accepts(option.gain - bestGain, next.chance)) return option;
    }
  }

  double theta_;
  Buffer<Option> storage_;
  Buffer<NodeId> contenders_;  ///< Indices of options.
};

}  // namespace communities
