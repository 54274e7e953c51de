#include "methods/label_propagation.hpp"
#include "bind.hpp"
#include "conversion.hpp"

namespace communities::bindings {
namespace {

val callLabelPropagation(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const Options read = readOptions(options);
  return writeResult(labelPropagation(readGraph(graph), read.moves, read.seed, monitor));
}

}  // namespace

EMSCRIPTEN_BINDINGS(label_propagation) { bind<callLabelPropagation>("labelPropagation"); }

}  // namespace communities::bindings
