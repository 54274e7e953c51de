// A failure unwinds the C++ stack and is returned as data, so the instance serves the next call.
#include <new>
#include <optional>
#include <utility>

#include "failure.hpp"

namespace communities {
namespace {

/// Kept beside the exception, because a typed `catch` never matches in Emscripten 3.1.6 with
/// threads.
std::optional<emscripten::val> pendingFailure;

}  // namespace

void fail(ErrorCode code, std::initializer_list<Wording> message) {
  pendingFailure = bindings::describeFailure(code, message);
  throw std::exception();
}

/// Fails as `new` does, so that one handler hears of every lack of memory.
void failToAllocate() {
  if (const std::new_handler handler = std::get_new_handler()) handler();
  throw std::bad_alloc();
}

emscripten::val bindings::caughtFailure() {
  // The standard library throws here only when it cannot allocate.
  if (!pendingFailure) return describeLackOfMemory();
  return *std::exchange(pendingFailure, std::nullopt);
}

}  // namespace communities
