// The functions of core.d.ts that are made of many runs of Leiden.
#include "bind.hpp"
#include "conversion.hpp"
#include "methods/hierarchical_leiden.hpp"
#include "methods/overlap/overlapping_leiden.hpp"
#include "methods/stability.hpp"

namespace communities::bindings {
namespace {

val callHierarchicalLeiden(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const ClusterTree tree = hierarchicalLeiden(readGraph(graph), readOptions(options),
                                              *readNumber(options, "splitAbove"), monitor);
  val memberships = val::array();
  for (const Membership& level : tree.memberships) {
    memberships.call<void>("push", writeArray(level));
  }
  val object = val::object();
  object.set("memberships", memberships);
  object.set("parent", writeArray(tree.parent));
  object.set("level", writeArray(tree.level));
  object.set("size", writeArray(tree.size));
  return object;
}

val callStability(const val& graph, const val& labels, const val& options) {
  Monitor monitor = readMonitor(options);
  const Stability means = stability(readGraph(graph), readArray<Membership>(labels),
                                    readOptions(options), *readNumber(options, "runs"), monitor);
  val object = val::object();
  object.set("agreement", means.agreement);
  object.set("node", writeArray(means.node));
  object.set("community", writeArray(means.community));
  return object;
}

val callOverlappingLeiden(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const Cover cover = overlappingLeiden(readGraph(graph), readOptions(options), monitor);
  val object = val::object();
  object.set("count", cover.count);
  object.set("offsets", writeArray(cover.offsets));
  object.set("communities", writeArray(cover.communities));
  object.set("share", writeArray(cover.share));
  object.set("edgeMembership", writeArray(cover.edgeMembership));
  return object;
}

}  // namespace

EMSCRIPTEN_BINDINGS(many_runs) {
  bind<callHierarchicalLeiden>("hierarchicalLeiden");
  bind<callStability>("stability");
  bind<callOverlappingLeiden>("overlappingLeiden");
}

}  // namespace communities::bindings
