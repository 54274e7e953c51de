#include "measures/quality.hpp"
#include "bind.hpp"
#include "conversion.hpp"

namespace communities::bindings {
namespace {

val callQuality(const val& graph, const val& membership, const val& options) {
  const Grouping communities = readMembership(membership);
  if (options["objective"].strictlyEquals(val("clusterDistance"))) {
    return val(clusterDistance(readGraph(graph), communities));
  }
  return val(quality(readGraph(graph), communities, readObjective(options)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(quality) { bind<callQuality>("quality"); }

}  // namespace communities::bindings
