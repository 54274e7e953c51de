// How a call fails in a native build.
#include <iomanip>
#include <new>
#include <sstream>

#include "support/error.hpp"

namespace communities {

void fail(ErrorCode code, std::initializer_list<Wording> message) {
  std::ostringstream text;
  for (const Wording& piece : message) {
    if (piece.text != nullptr) {
      text << piece.text;
    } else {
      text << std::setprecision(piece.digits) << piece.number;
    }
  }
  throw Error(code, text.str());
}

void failToAllocate() { throw std::bad_alloc(); }

}  // namespace communities
