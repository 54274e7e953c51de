// The functions of core.d.ts that make or cut a tree of merges.
#include "bind.hpp"
#include "conversion.hpp"
#include "methods/dendrogram/fast_greedy.hpp"
#include "methods/dendrogram/girvan_newman.hpp"
#include "methods/dendrogram/walktrap.hpp"

namespace communities::bindings {
namespace {

val writeDivided(const DividedGraph& divided) {
  val dendrogram = val::object();
  dendrogram.set("left", writeArray(divided.dendrogram.left));
  dendrogram.set("right", writeArray(divided.dendrogram.right));
  val result = writeResult(divided.cut);
  result.set("dendrogram", dendrogram);
  return result;
}

val callGirvanNewman(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeDivided(girvanNewman(readGraph(graph), readNumber(options, "count"), monitor));
}

val callFastGreedy(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeDivided(fastGreedy(readGraph(graph), readNumber(options, "count"),
                                 options["balanced"].isTrue(), monitor));
}

val callWalktrap(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeDivided(walktrap(readGraph(graph), readNumber(options, "count"),
                               *readNumber(options, "steps"), monitor));
}

val callCutDendrogram(const val& merges, const val& cut) {
  const Dendrogram dendrogram{readArray<Membership>(merges["left"]),
                              readArray<Membership>(merges["right"])};
  return writeArray(numberBySize(cutDendrogram(dendrogram, *readNumber(cut, "nodeCount"),
                                               *readNumber(cut, "count")))
                        .groupOf);
}

}  // namespace

EMSCRIPTEN_BINDINGS(dendrograms) {
  bind<callGirvanNewman>("girvanNewman");
  bind<callFastGreedy>("fastGreedy");
  bind<callWalktrap>("walktrap");
  bind<callCutDendrogram>("cutDendrogram");
}

}  // namespace communities::bindings
