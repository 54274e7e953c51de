#pragma once

#include <emscripten/bind.h>

#include "failure.hpp"

namespace communities::bindings {

template <auto Function, class... Arguments>
emscripten::val callGuarded(const Arguments&... arguments) {
  return guarded([&] { return Function(arguments...); });
}

template <auto Function, class... Arguments>
void bindAs(const char* name, emscripten::val (* /*signature*/)(const Arguments&...)) {
  emscripten::function(name, &callGuarded<Function, Arguments...>);
}

/// Offers `Function` to JavaScript. Any file may call this in an `EMSCRIPTEN_BINDINGS` of its own.
template <auto Function>
void bind(const char* name) {
  bindAs<Function>(name, Function);
}

}  // namespace communities::bindings
