// The functions of core.d.ts that take a graph apart.
#include "bind.hpp"
#include "conversion.hpp"
#include "graph/subgraphs.hpp"

namespace communities::bindings {
namespace {

val callSubgraph(const val& graph, const val& nodes) {
  Members group{{0}, readArray<Membership>(nodes)};
  group.offsets.push_back(group.nodes.size());
  return writeGraph(inducedGraphs(readGraph(graph), group)[0]);
}

val callConnectedComponents(const val& graph) {
  const Grouping components = connectedComponents(readGraph(graph));
  val object = val::object();
  object.set("membership", writeArray(components.groupOf));
  object.set("count", components.count);
  object.set("sizes", writeArray(groupSizes(components.groupOf, components.count)));
  return object;
}

}  // namespace

EMSCRIPTEN_BINDINGS(parts) {
  bind<callSubgraph>("subgraph");
  bind<callConnectedComponents>("connectedComponents");
}

}  // namespace communities::bindings
