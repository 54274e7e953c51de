// The functions of live.d.ts. Each live graph has an instance of the core to itself.
#include "bind.hpp"
#include "conversion.hpp"
#include "live/live_graph.hpp"
#include "live/snapshot.hpp"

namespace communities::bindings {
namespace {

std::optional<live::LiveGraph> liveGraph;

EdgeList readEdges(const val& edges) {
  return {readArray<Buffer<NodeId>>(edges["source"]), readArray<Buffer<NodeId>>(edges["target"]),
          readArray<Buffer<Weight>>(edges["weight"])};
}

val writeChanges(const live::Changes& changes) {
  val object = val::object();
  object.set("nodes", writeArray(changes.relabelled.nodes));
  object.set("membership", writeArray(changes.relabelled.labels));
  object.set("count", changes.count);
  object.set("quality", changes.quality);
  object.set("pairCount", static_cast<double>(liveGraph->state().rows.linkCount()) / 2);
  return object;
}

val writeRefusal(const live::Refusal& refusal) {
  val object = val::object();
  object.set("refused", val(refusal.kind == live::Refusal::Kind::Removal ? "removal" : "overflow"));
  object.set("edge", refusal.edge);
  object.set("weight", refusal.weight);
  return object;
}

val callResult() {
  Result result = live::resultOf(liveGraph->state());
  result.stats = liveGraph->stats();
  return writeResult(result);
}

val callStart(const val& graph, const val& options) {
  liveGraph.emplace(readGraph(graph), readOptions(options));
  return callResult();
}

val callUpdate(const val& edits) {
  const auto outcome = liveGraph->update(
      {readEdges(edits["removedEdges"]), readArray<Membership>(edits["emptiedNodes"]),
       readArray<Membership>(edits["droppedNodes"]), readArray<Membership>(edits["newNodes"]),
       readEdges(edits["addedEdges"])});
  if (const auto* changes = std::get_if<live::Changes>(&outcome)) return writeChanges(*changes);
  return writeRefusal(*std::get_if<live::Refusal>(&outcome));
}

val callSetResolution(const val& resolution) {
  return writeChanges(liveGraph->setResolution(resolution.as<double>()));
}

val callGraph(const val& withResidues) {
  return writeGraph(live::graphOf(liveGraph->state(), withResidues.isTrue()));
}

}  // namespace

EMSCRIPTEN_BINDINGS(live) {
  bind<callStart>("start");
  bind<callUpdate>("update");
  bind<callSetResolution>("setResolution");
  bind<callResult>("result");
  bind<callGraph>("graph");
}

}  // namespace communities::bindings
