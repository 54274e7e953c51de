// The functions of core.d.ts that are made of many runs of Leiden.
#include "bind.hpp"
#include "conversion.hpp"
#include "methods/overlap/overlapping_leiden.hpp"
#include "methods/stability.hpp"
#include "methods/tree/hierarchical_leiden.hpp"

namespace communities::bindings {
namespace {

std::optional<Previous> readPrevious(const val& previous) {
  if (previous.isUndefined()) return std::nullopt;
  ClusterTree tree;
  const val memberships = previous["memberships"];
  for (std::uint32_t level = 0; level < memberships["length"].as<std::uint32_t>(); ++level) {
    tree.memberships.push_back(readArray<Membership>(memberships[level]));
  }
  tree.parent = readArray<Membership>(previous["parent"]);
  tree.level = readArray<Membership>(previous["level"]);
  tree.size = readArray<Membership>(previous["size"]);
  tree.id = readArray<Membership>(previous["id"]);
  return Previous{readGraph(previous["graph"]), std::move(tree),
                  readArray<Membership>(previous["nodeNow"])};
}

val callHierarchicalLeiden(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const ClusterTree tree =
      hierarchicalLeiden(readGraph(graph), readOptions(options), *readNumber(options, "splitAbove"),
                         monitor, readPrevious(options["previous"]));
  val memberships = val::array();
  for (const Membership& level : tree.memberships) {
    memberships.call<void>("push", writeArray(level));
  }
  val object = val::object();
  object.set("memberships", memberships);
  object.set("parent", writeArray(tree.parent));
  object.set("level", writeArray(tree.level));
  object.set("size", writeArray(tree.size));
  object.set("id", writeArray(tree.id));
  object.set("changed", writeArray(tree.changed));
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
