// Engines start wasm in quickly compiled, slow code, and switch to optimised code only at a call.
// A long loop that is entered once would run slowly all through a first call, so it runs in pieces.
#pragma once

#include <algorithm>
#include <cstdint>

namespace communities {

/// Some tens of microseconds' work, against which a call costs nothing.
inline constexpr std::uint32_t kPieceLength = 4096;

/// Takes a copy of `step`, so that what it captures by value stays in registers.
template <class Step>
[[gnu::noinline]] void runPiece(std::uint32_t begin, std::uint32_t end, Step step) {
  for (std::uint32_t index = begin; index < end; ++index) step(index);
}

/// Calls `step(index)` for each index from `begin` up to `end`.
template <class Step>
void forEachIndex(std::uint32_t begin, std::uint32_t end, Step step,
                  std::uint32_t pieceLength = kPieceLength) {
  for (; begin < end; begin += pieceLength) {
    runPiece(begin, std::min(end, begin + pieceLength), step);
  }
}

/// The same where each step works through a node's row.
template <class Step>
void forEachRow(std::uint32_t begin, std::uint32_t end, Step step) {
  forEachIndex(begin, end, step, kPieceLength / 8);
}

}  // namespace communities
