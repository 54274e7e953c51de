// The functions of core.d.ts that find communities or score them, and the benchmark's floor.
#include <emscripten/heap.h>

#include "bind.hpp"
#include "conversion.hpp"
#include "graph/aggregation.hpp"
#include "graph/build_graph.hpp"
#include "measures/quality.hpp"
#include "methods/find_communities.hpp"
#include "methods/label_propagation.hpp"

namespace communities::bindings {
namespace {

val callFindCommunities(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeResult(findCommunities(readGraph(graph), readOptions(options), monitor));
}

val callLabelPropagation(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const Options read = readOptions(options);
  return writeResult(labelPropagation(readGraph(graph), read.moves, read.seed, monitor));
}

val callQuality(const val& graph, const val& membership, const val& options) {
  const Grouping communities = readMembership(membership);
  if (options["objective"].strictlyEquals(val("clusterDistance"))) {
    return val(clusterDistance(readGraph(graph), communities));
  }
  return val(quality(readGraph(graph), communities, readObjective(options)));
}

val callReadGraphOnce(const val& graph) {
  const Graph built = buildGraph(readGraph(graph));
  return val(communityWeights(built, Membership(built.nodeCount()), 1).inner[0]);
}

double memoryBytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(communities) {
  bind<callFindCommunities>("findCommunities");
  bind<callLabelPropagation>("labelPropagation");
  bind<callQuality>("quality");
  bind<callReadGraphOnce>("readGraphOnce");
  emscripten::function("memoryBytes", memoryBytes);
}

}  // namespace communities::bindings
