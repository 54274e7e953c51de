#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace communities::live {

/// A set of small numbers that is emptied in no time.
class Marks {
 public:
  void grow(std::uint32_t room) { stamps_.resize(room); }

  bool has(std::uint32_t number) const { return stamps_[number] == now_; }
  void add(std::uint32_t number) { stamps_[number] = now_; }
  void remove(std::uint32_t number) { stamps_[number] = 0; }

  /// Adds the number, and returns whether it is new.
  bool insert(std::uint32_t number) {
    const bool isNew = !has(number);
    add(number);
    return isNew;
  }

  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

}  // namespace communities::live
