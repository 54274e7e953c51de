// How a failure leaves the core. Each core links one of the two files in failure/.
#pragma once

#include <emscripten/val.h>

#include "support/error.hpp"
#include "support/function_ref.hpp"

namespace communities::bindings {

/// The result of `call`, or a `CoreFailure` of core.d.ts.
emscripten::val guarded(FunctionRef<emscripten::val()> call);

emscripten::val describeFailure(ErrorCode code, std::initializer_list<Wording> message);
emscripten::val describeLackOfMemory();

}  // namespace communities::bindings
