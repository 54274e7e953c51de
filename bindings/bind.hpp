#pragma once

#include <emscripten/bind.h>

#include "failure.hpp"

namespace communities::bindings {

/// `Function`, returning any C++ exception as data: a thrown one would be opaque to JavaScript. The
/// call is direct, since Safari's interpreter misses a `try` that ends in an indirect one.
template <auto Function, class... Arguments>
emscripten::val guarded(const Arguments&... arguments) {
#if __cpp_exceptions
  try {
    return Function(arguments...);
  } catch (...) {
    return caughtFailure();
  }
#else
  return Function(arguments...);
#endif
}

template <auto Function, class... Arguments>
void bindAs(const char* name, emscripten::val (* /*signature*/)(const Arguments&...)) {
  emscripten::function(name, &guarded<Function, Arguments...>);
}

/// Offers `Function` to JavaScript. Any file may call this in an `EMSCRIPTEN_BINDINGS` of its own.
template <auto Function>
void bind(const char* name) {
  bindAs<Function>(name, Function);
}

}  // namespace communities::bindings
