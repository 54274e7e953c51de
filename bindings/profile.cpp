// The function `resolutionProfile` of core.d.ts.
#include "bind.hpp"
#include "conversion.hpp"
#include "methods/resolution/resolution_profile.hpp"

namespace communities::bindings {
namespace {

val writeStep(const ProfileStep& step) {
  val object = val::object();
  object.set("from", step.from);
  object.set("to", step.to);
  object.set("membership", writeArray(step.communities.groupOf));
  object.set("count", step.communities.count);
  object.set("modularity", step.modularity);
  return object;
}

val callResolutionProfile(const val& graph, const val& options) {
  Monitor monitor = readMonitor(options);
  const ProfileOptions profile{*readNumber(options, "low"), *readNumber(options, "high"),
                               readNumber(options, "maxRuns")};
  val steps = val::array();
  for (const ProfileStep& step :
       resolutionProfile(readGraph(graph), readOptions(options), profile, monitor)) {
    steps.call<void>("push", writeStep(step));
  }
  return steps;
}

}  // namespace

EMSCRIPTEN_BINDINGS(profile) { bind<callResolutionProfile>("resolutionProfile"); }

}  // namespace communities::bindings
