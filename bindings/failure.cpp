#include "failure.hpp"

#include <array>

namespace communities::bindings {
namespace {

using emscripten::val;

val failure(const char* code, std::initializer_list<Wording> message) {
  val pieces = val::array();
  for (const Wording& piece : message) {
    val written = piece.text != nullptr ? val(piece.text) : val::object();
    if (piece.text == nullptr) {
      written.set("number", piece.number);
      written.set("digits", piece.digits);
    }
    pieces.call<void>("push", written);
  }
  val object = val::object();
  object.set("failure", val(code));
  object.set("message", pieces);
  return object;
}

}  // namespace

val describeFailure(ErrorCode code, std::initializer_list<Wording> message) {
  constexpr std::array kCodes{"INVALID_GRAPH", "INVALID_OPTION", "TOO_LARGE", "CANCELLED"};
  return failure(kCodes[static_cast<std::size_t>(code)], message);
}

val describeLackOfMemory() {
  return failure("OUT_OF_MEMORY",
                 {"The graph does not fit in the memory that WebAssembly can get (4 GB at most). "
                  "A call needs about 40 bytes an edge and 100 a node, and more with weights."});
}

}  // namespace communities::bindings
