// What the fuzzer has found, each as a small call.
#include "support/catch.hpp"

#include "support/cases.hpp"

namespace communities::testing {

TEST_CASE("CPM's quality is a number although both of its terms overflow") {
  constexpr double kHuge = 0x1p1023;
  Case call;
  call.graph.nodeCount = 3;
  call.graph.weighted = true;
  call.graph.edges = {{0, 1, kHuge}, {1, 2, kHuge}, {2, 0, kHuge}};
  call.options.objective = {ObjectiveKind::Cpm, 0.75 * kHuge};
  const Result result = call.run();
  REQUIRE(result.count == 1);
  REQUIRE(result.quality == 0.75 * kHuge);
}

}  // namespace communities::testing
