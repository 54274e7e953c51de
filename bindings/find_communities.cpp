#include "methods/find_communities.hpp"
#include "bind.hpp"
#include "conversion.hpp"

namespace communities::bindings {
namespace {

val callFindCommunities(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeResult(findCommunities(readGraph(graph), readOptions(options), monitor));
}

}  // namespace

EMSCRIPTEN_BINDINGS(find_communities) { bind<callFindCommunities>("findCommunities"); }

}  // namespace communities::bindings
