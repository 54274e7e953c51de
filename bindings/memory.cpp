#include <emscripten/bind.h>
#include <emscripten/heap.h>

namespace communities::bindings {
namespace {

double memoryBytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(memory) { emscripten::function("memoryBytes", memoryBytes); }

}  // namespace communities::bindings
