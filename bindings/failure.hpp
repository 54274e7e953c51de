// How a failure leaves the core. Each core links either unwinding.cpp or bare/abandoning.cpp.
#pragma once

#include <emscripten/val.h>

#include "support/error.hpp"

namespace communities::bindings {

/// What the exception being handled stands for.
emscripten::val caughtFailure();

/// The `CoreFailure` of core.d.ts.
emscripten::val describeFailure(ErrorCode code, std::initializer_list<Wording> message);
emscripten::val describeLackOfMemory();

}  // namespace communities::bindings
