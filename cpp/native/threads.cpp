// The threads of a native build.
#include "support/threads.hpp"

#include <memory>
#include <thread>

namespace communities {

std::function<void()> startThread(std::function<void()> work) {
  return [thread = std::make_shared<std::thread>(std::move(work))] { thread->join(); };
}

void sleepWhile(std::atomic<std::uint32_t>& word, std::uint32_t value) { word.wait(value); }

void wakeAll(std::atomic<std::uint32_t>& word) { word.notify_all(); }

std::uint32_t coreCount() { return std::thread::hardware_concurrency(); }

}  // namespace communities
