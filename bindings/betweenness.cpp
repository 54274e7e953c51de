#include "bind.hpp"
#include "conversion.hpp"
#include "measures/edge_betweenness.hpp"

namespace communities::bindings {
namespace {

val callEdgeBetweenness(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeArray(edgeBetweenness(readGraph(graph), monitor));
}

}  // namespace

EMSCRIPTEN_BINDINGS(betweenness) { bind<callEdgeBetweenness>("edgeBetweenness"); }

}  // namespace communities::bindings
