// All that a `Team` asks of the platform. The standard library provides it in native builds, and
// whoever embeds the core does in WebAssembly.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>

namespace communities {

/// Starts `work` on another thread, and returns a function that waits for its end.
std::function<void()> startThread(std::function<void()> work);

/// Sleeps until `wakeAll`, if `word` holds `value`. It may return early.
void sleepWhile(std::atomic<std::uint32_t>& word, std::uint32_t value);
void wakeAll(std::atomic<std::uint32_t>& word);

std::uint32_t coreCount();

}  // namespace communities
