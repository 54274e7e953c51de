#pragma once

#include <algorithm>
#include <cstddef>

namespace communities::live {

/// What a move must gain in a review, for each unit of the moving strength, to be worth its change
/// of colours. Dense graphs recolour few nodes and need all the quality that they can get. Sparse
/// ones recolour many for next to nothing. So the price follows the recent rate of recolouring.
class Price {
 public:
  double get() const {
    const double share = std::clamp((rate_ - kCalmRate) / (kRestlessRate - kCalmRate), 0.0, 1.0);
    return kLowest + share * (kHighest - kLowest);
  }

  void noteUpdate(std::size_t edits, std::size_t recoloured, std::size_t linkCount) {
    const double remembered = kRememberedShare * linkCount + kFewestRemembered;
    rate_ = (rate_ * remembered + recoloured) / (remembered + edits);
  }

 private:
  static constexpr double kLowest = 0.001;
  static constexpr double kHighest = 0.01;
  /// Recoloured nodes for each edit.
  static constexpr double kCalmRate = 0.6;
  static constexpr double kRestlessRate = 1.3;
  /// The rate is a mean over about so many edits.
  static constexpr double kRememberedShare = 0.02;
  static constexpr double kFewestRemembered = 100;

  double rate_ = 0;
};

}  // namespace communities::live
