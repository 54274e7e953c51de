// A wasm module of its own that unpacks the cores, which the package holds as raw DEFLATE
// (RFC 1951). Browsers offer no synchronous decoder, and one in JavaScript is many times slower on
// its first run. The input is the package's own, so nothing is checked.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace {

/// Reads bits from the lowest up. It may look three bytes past the end.
class BitReader {
 public:
  explicit BitReader(const std::uint8_t* bytes) : bytes_(bytes) {}

  /// At least the next 25 bits.
  [[gnu::always_inline]] std::uint32_t peek() const {
    std::uint32_t word = 0;
    std::memcpy(&word, bytes_ + position_ / 8, sizeof word);
    return word >> position_ % 8;
  }

  [[gnu::always_inline]] std::uint32_t take(std::uint32_t count) {
    const std::uint32_t bits = peek() & ((1U << count) - 1);
    position_ += count;
    return bits;
  }

  [[gnu::noinline]] std::uint32_t read(std::uint32_t count) { return take(count); }

  [[gnu::always_inline]] void skip(std::uint32_t count) { position_ += count; }
  void skipToByte() { position_ = (position_ + 7) / 8 * 8; }

 private:
  const std::uint8_t* bytes_;
  std::size_t position_ = 0;
};

/// A canonical Huffman code, as a table by the bits that come next.
class Code {
 public:
  [[gnu::noinline]] void assign(const std::uint8_t* lengths, std::uint32_t symbolCount) {
    std::uint32_t size = 1;
    // The next free code, with its bits in the reverse order, in which they are read.
    std::uint32_t code = 0;
    for (std::uint32_t length = 1, left = symbolCount; length < 16 && left > 0; ++length) {
      std::memcpy(&table_[size], table_.data(), size * sizeof table_[0]);
      size *= 2;
      left = 0;
      for (std::uint32_t symbol = 0; symbol < symbolCount; ++symbol) {
        if (lengths[symbol] > length) ++left;
        if (lengths[symbol] != length) continue;
        table_[code] = symbol * 16 + length;
        std::uint32_t bit = size / 2;
        for (; (code & bit) != 0; bit /= 2) code ^= bit;
        code |= bit;
      }
    }
    mask_ = size - 1;
  }

  [[gnu::always_inline]] std::uint32_t read(BitReader& bits) const {
    const std::uint32_t entry = table_[bits.peek() & mask_];
    bits.skip(entry % 16);
    return entry / 16;
  }

 private:
  std::uint32_t mask_ = 0;
  std::array<std::uint16_t, 1 << 15> table_{};
};

Code literals;
Code distances;

void useFixedCodes() {
  std::array<std::uint8_t, 288> lengths{};
  lengths.fill(8);
  std::fill(&lengths[144], &lengths[256], 9);
  std::fill(&lengths[256], &lengths[280], 7);
  literals.assign(lengths.data(), lengths.size());
  lengths.fill(5);
  distances.assign(lengths.data(), 32);
}

void readCodes(BitReader& bits) {
  static constexpr std::array<std::uint8_t, 19> kOrder{16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                       11, 4,  12, 3, 13, 2, 14, 1, 15};
  const std::uint32_t literalCount = 257 + bits.read(5);
  const std::uint32_t distanceCount = 1 + bits.read(5);
  const std::uint32_t listed = 4 + bits.read(4);
  std::array<std::uint8_t, 320> lengths{};
  for (std::uint32_t index = 0; index < listed; ++index) lengths[kOrder[index]] = bits.read(3);
  Code& lengthCode = distances;
  lengthCode.assign(lengths.data(), kOrder.size());

  for (std::uint32_t index = 0; index < literalCount + distanceCount;) {
    const std::uint32_t symbol = lengthCode.read(bits);
    if (symbol < 16) {
      lengths[index++] = symbol;
      continue;
    }
    const std::uint8_t length = symbol == 16 ? lengths[index - 1] : 0;
    std::uint32_t repeats = symbol == 18 ? 11 + bits.read(7) : 3 + bits.read(symbol - 14);
    while (repeats-- > 0) lengths[index++] = length;
  }
  literals.assign(lengths.data(), literalCount);
  distances.assign(&lengths[literalCount], distanceCount);
}

/// Lengths and distances are coded like floats: an exponent and `precision` bits in the symbol.
[[gnu::always_inline]] inline std::uint32_t readNumber(BitReader& bits, std::uint32_t symbol,
                                                       std::uint32_t precision) {
  const std::uint32_t unit = 1U << precision;
  if (symbol < 2 * unit) return symbol;
  const std::uint32_t extraBits = (symbol >> precision) - 1;
  return ((unit + (symbol & (unit - 1))) << extraBits) + bits.take(extraBits);
}

/// A function of its own: an engine optimises the one with the hot loop, on a core that the first
/// call needs too, and the shorter it is, the sooner that is over.
[[gnu::noinline]] std::uint8_t* readSymbols(BitReader& shared, std::uint8_t* output) {
  constexpr std::uint32_t kEnd = 256;
  constexpr std::uint32_t kLongest = 285;
  BitReader bits = shared;
  for (std::uint32_t symbol = literals.read(bits); symbol != kEnd; symbol = literals.read(bits)) {
    if (symbol < kEnd) {
      *output++ = symbol;
      continue;
    }
    std::uint32_t length = symbol == kLongest ? 258 : 3 + readNumber(bits, symbol - kEnd - 1, 2);
    const std::uint8_t* earlier = output - 1 - readNumber(bits, distances.read(bits), 1);
    while (length-- > 0) *output++ = *earlier++;
  }
  shared = bits;
  return output;
}

std::uint8_t* readStored(BitReader& bits, std::uint8_t* output) {
  bits.skipToByte();
  std::uint32_t length = bits.read(16);
  bits.skip(16);
  while (length-- > 0) *output++ = bits.read(8);
  return output;
}

}  // namespace

extern "C" [[clang::export_name("inflate")]] void inflate(const std::uint8_t* input,
                                                          std::uint8_t* output) {
  constexpr std::uint32_t kStored = 0;
  constexpr std::uint32_t kFixed = 1;
  BitReader bits(input);
  for (bool isLast = false; !isLast;) {
    isLast = bits.read(1) == 1;
    const std::uint32_t kind = bits.read(2);
    if (kind == kStored) {
      output = readStored(bits, output);
      continue;
    }
    if (kind == kFixed) {
      useFixedCodes();
    } else {
      readCodes(bits);
    }
    output = readSymbols(bits, output);
  }
}
