// For a core without C++ exceptions, whose clean-up code would be a large part of its download.
// A failure is thrown as JavaScript's own exception, straight through the C++ stack. Nothing is
// freed on the way, so the package drops the instance, as it does any that threw.
#include <new>

#include "failure.hpp"

namespace communities {
namespace {

[[noreturn]] void abandon(const emscripten::val& failure) {
  failure.throw_();
  __builtin_unreachable();
}

// Without a handler, `new` would abort and give no reason.
[[maybe_unused]] const std::new_handler kFormerHandler = std::set_new_handler(failToAllocate);

}  // namespace

void fail(ErrorCode code, std::initializer_list<Wording> message) {
  abandon(bindings::describeFailure(code, message));
}

void failToAllocate() { abandon(bindings::describeLackOfMemory()); }

}  // namespace communities
