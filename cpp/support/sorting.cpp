// A merge sort, because `std::sort` is several times as much code to download.
#include "support/sorting.hpp"

#include <algorithm>

#include "support/buffer.hpp"

namespace communities {
namespace {

/// Up to here, inserting beats merging.
constexpr std::size_t kShortList = 16;

/// `spare` has room for half of the numbers.
void mergeSort(std::span<double> numbers, double* spare) {
  if (numbers.size() <= kShortList) {
    for (std::size_t next = 1; next < numbers.size(); ++next) {
      const double number = numbers[next];
      std::size_t place = next;
      for (; place > 0 && number < numbers[place - 1]; --place) numbers[place] = numbers[place - 1];
      numbers[place] = number;
    }
    return;
  }
  const std::size_t half = numbers.size() / 2;
  mergeSort(numbers.first(half), spare);
  mergeSort(numbers.subspan(half), spare);
  std::copy_n(numbers.data(), half, spare);
  for (std::size_t left = 0, right = half; left < half;) {
    const bool takesRight = right < numbers.size() && numbers[right] < spare[left];
    const std::size_t place = left + right - half;
    numbers[place] = takesRight ? numbers[right++] : spare[left++];
  }
}

}  // namespace

void sortNumbers(std::span<double> numbers) {
  Buffer<double> spare(numbers.size() > kShortList ? numbers.size() / 2 : 0);
  mergeSort(numbers, spare.data());
}

}  // namespace communities
