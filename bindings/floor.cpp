// The benchmark's floor: build the graph, read each edge once, and return the total weight.
#include "bind.hpp"
#include "conversion.hpp"
#include "graph/aggregation.hpp"
#include "graph/build_graph.hpp"

namespace communities::bindings {
namespace {

val callReadGraphOnce(const val& graph) {
  const Graph built = buildGraph(readGraph(graph));
  return val(communityWeights(built, Membership(built.nodeCount()), 1).inner[0]);
}

}  // namespace

EMSCRIPTEN_BINDINGS(floor) { bind<callReadGraphOnce>("readGraphOnce"); }

}  // namespace communities::bindings
