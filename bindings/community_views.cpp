// The functions of core.d.ts that show a given partition.
#include "bind.hpp"
#include "conversion.hpp"
#include "measures/community_graph.hpp"
#include "measures/describe_communities.hpp"
#include "measures/inner_strengths.hpp"

namespace communities::bindings {
namespace {

val callAggregate(const val& graph, const val& membership) {
  const EdgeList coarse = communityGraph(readGraph(graph), readArray<Membership>(membership));
  val object = writeGraph(coarse);
  // Callers count on both arrays, also when they are empty.
  if (coarse.weight.empty()) object.set("weight", writeArray(coarse.weight));
  if (coarse.nodeSize.empty()) object.set("nodeSize", writeArray(coarse.nodeSize));
  return object;
}

val callDescribeCommunities(const val& graph, const val& membership) {
  const Description all = describeCommunities(readGraph(graph), readArray<Membership>(membership));
  val object = val::object();
  object.set("size", writeArray(all.size));
  object.set("internalWeight", writeArray(all.internalWeight));
  object.set("externalWeight", writeArray(all.externalWeight));
  object.set("density", writeArray(all.density));
  object.set("conductance", writeArray(all.conductance));
  object.set("connected", writeArray(all.connected));
  return object;
}

val callInnerStrengths(const val& graph, const val& membership) {
  return writeArray(innerStrengths(readGraph(graph), readArray<Membership>(membership)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(community_views) {
  bind<callAggregate>("aggregate");
  bind<callDescribeCommunities>("describeCommunities");
  bind<callInnerStrengths>("innerStrengths");
}

}  // namespace communities::bindings
