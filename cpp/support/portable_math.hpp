// The platform's exp and log differ in the last bit, which is enough to change a partition.
// These use only the four operations that IEEE 754 fixes, and are good to a few units in that bit.
#pragma once

#include <bit>
#include <cstdint>

namespace communities::portable {

/// The natural logarithm of a positive, finite `x`.
double log(double x);

/// log(1 + x), accurate also for `x` near 0.
double logOnePlus(double x);

/// e to the power `x`; 0 where the result would be subnormal.
double exp(double x);

/// x log x of the first two, less that of the others, in about the time of one logarithm. A number
/// that is not above 0 adds nothing.
double entropyBalance(double first, double second, double third, double fourth);

/// For a finite number above 0. The library's way, by the exponent, is more code to download.
inline double powerOfTwoUpTo(double number) {
  constexpr std::uint64_t kExponentBits = 0x7ffULL << 52U;
  const auto bits = __builtin_bit_cast(std::uint64_t, number);
  const std::uint64_t exponent = bits & kExponentBits;
  return __builtin_bit_cast(double, exponent != 0 ? exponent : std::bit_floor(bits));
}

}  // namespace communities::portable
