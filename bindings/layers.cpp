// The functions of core.d.ts that cluster several graphs at once.
#include "methods/layers.hpp"

#include "bind.hpp"
#include "conversion.hpp"

namespace communities::bindings {
namespace {

/// With `needsEdges`, a layer that is mostly bare nodes loses them before the next is read.
std::vector<Layer> readLayers(const val& list, bool needsEdges) {
  std::vector<Layer> layers(list["length"].as<std::size_t>());
  for (std::uint32_t index = 0; index < layers.size(); ++index) {
    const val given = list[index];
    Layer& layer = layers[index];
    layer = {readGraph(given["graph"]), readArray<Membership>(given["nodeOf"]),
             *readNumber(given, "weight"), *readNumber(given, "resolution")};
    const bool isMostlyBare = layer.edges.nodeCount / 4 > layer.edges.edgeCount();
    if (needsEdges && layers.size() > 1 && isMostlyBare) dropBareNodes(layer);
    if (layer.nodeOf.empty()) layer.nodeOf = singletons(layer.edges.nodeCount).groupOf;
  }
  return layers;
}

val callLeidenMultiplex(const val& layers, const val& options) {
  Monitor monitor = readMonitor(options);
  const bool isModularity = readObjective(options).kind == ObjectiveKind::Modularity;
  return writeResult(leidenMultiplex(readLayers(layers, isModularity),
                                     *readNumber(options, "nodeCount"), readOptions(options),
                                     monitor));
}

val callLeidenTemporal(const val& slices, const val& options) {
  Monitor monitor = readMonitor(options);
  const Coupling coupling{*readNumber(options, "coupling"), options["bridge"].isTrue()};
  return writeResult(leidenTemporal(readLayers(slices, false), *readNumber(options, "nodeCount"),
                                    coupling, readOptions(options), monitor));
}

}  // namespace

EMSCRIPTEN_BINDINGS(layers) {
  bind<callLeidenMultiplex>("leidenMultiplex");
  bind<callLeidenTemporal>("leidenTemporal");
}

}  // namespace communities::bindings
