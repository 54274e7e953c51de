#include "support/portable_math.hpp"

#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>

namespace communities::portable {
namespace {

constexpr int kMantissaBits = 52;
constexpr std::int64_t kExponentBias = 1023;

/// log((1 + s) / (1 - s)) by its series, which reaches full precision for |s| < 0.172.
template <class Number>
[[gnu::always_inline]] inline Number logOfRatio(Number s) {
  const Number s2 = s * s;
  const Number s4 = s2 * s2;
  // Two interleaved chains, so that the processor can overlap them.
  const Number even =
      1.0 / 3 + s4 * (1.0 / 7 + s4 * (1.0 / 11 + s4 * (1.0 / 15 + s4 * (1.0 / 19))));
  const Number odd = 1.0 / 5 + s4 * (1.0 / 9 + s4 * (1.0 / 13 + s4 * (1.0 / 17 + s4 * (1.0 / 21))));
  return 2 * (s + s * (s2 * even + s4 * odd));
}

using Pair [[gnu::vector_size(16)]] = double;
using PairBits [[gnu::vector_size(16)]] = std::int64_t;

/// As in `log`, for two numbers at once. What is not a normal number above 0 gives 0.
[[gnu::always_inline]] inline Pair timesOwnLog(Pair x) {
  const PairBits bits = __builtin_bit_cast(PairBits, x) & (x >= std::numeric_limits<double>::min());
  const PairBits exponent =
      (bits - __builtin_bit_cast(std::int64_t, std::numbers::sqrt2 / 2)) >> kMantissaBits;
  const auto mantissa =
      __builtin_bit_cast(Pair, bits - exponent * (std::int64_t{1} << kMantissaBits));
  // WebAssembly cannot convert such a pair, but a small whole number can be put into a mantissa.
  constexpr double kCarrier = 0x1.8p52;
  const Pair power =
      __builtin_bit_cast(Pair, exponent + __builtin_bit_cast(std::int64_t, kCarrier)) - kCarrier;
  return __builtin_bit_cast(Pair, bits) *
         (power * std::numbers::ln2 + logOfRatio((mantissa - 1) / (mantissa + 1)));
}

}  // namespace

[[gnu::noinline]] double entropyBalance(double first, double second, double third, double fourth) {
  const Pair terms = timesOwnLog(Pair{first, second}) - timesOwnLog(Pair{third, fourth});
  return terms[0] + terms[1];
}

double log(double x) {
  if (x < std::numeric_limits<double>::min()) {
    return x > 0 ? log(x * 0x1p64) - 64 * std::numbers::ln2
                 : -std::numeric_limits<double>::infinity();
  }
  // x = mantissa * 2^exponent, with the mantissa between the square roots of 1/2 and 2.
  const auto bits = __builtin_bit_cast(std::int64_t, x);
  const std::int64_t exponent =
      (bits - __builtin_bit_cast(std::int64_t, std::numbers::sqrt2 / 2)) >> kMantissaBits;
  const double mantissa = __builtin_bit_cast(double, bits - (exponent << kMantissaBits));
  return static_cast<double>(exponent) * std::numbers::ln2 +
         logOfRatio((mantissa - 1) / (mantissa + 1));
}

double logOnePlus(double x) { return std::abs(x) < 0.25 ? logOfRatio(x / (2 + x)) : log(1 + x); }

double exp(double x) {
  if (x < -708) return 0;
  if (x > 709) return std::numeric_limits<double>::infinity();
  const double exponent = std::floor(x * std::numbers::log2e + 0.5);
  // ln 2 in two parts, the first short enough for its product to be exact.
  constexpr double kLn2High = 0x1.62e42feep-1;
  constexpr double kLn2Low = 0x1.a39ef35793c76p-33;
  const double rest = (x - exponent * kLn2High) - exponent * kLn2Low;
  double series = 1;
#pragma GCC unroll 13
  for (int term = 13; term > 0; --term) series = 1 + series * (rest * (1.0 / term));
  const std::int64_t power = (static_cast<std::int64_t>(exponent) + kExponentBias) << kMantissaBits;
  return series * __builtin_bit_cast(double, power);
}

}  // namespace communities::portable
