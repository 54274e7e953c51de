// The functions of core.d.ts that start from the whole graph instead of single nodes.
#include "bind.hpp"
#include "conversion.hpp"
#include "methods/simulated_annealing.hpp"
#include "methods/spectral/leading_eigenvector.hpp"

namespace communities::bindings {
namespace {

val callSimulatedAnnealing(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeResult(simulatedAnnealing(readGraph(graph), readOptions(options),
                                        readNumber(options, "sweeps"), monitor));
}

val callLeadingEigenvector(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  return writeResult(leadingEigenvector(readGraph(graph), readNumber(options, "count"), monitor));
}

}  // namespace

EMSCRIPTEN_BINDINGS(few_groups) {
  bind<callSimulatedAnnealing>("simulatedAnnealing");
  bind<callLeadingEigenvector>("leadingEigenvector");
}

}  // namespace communities::bindings
