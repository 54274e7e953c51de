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

TEST_CASE("What a tournament has improved is iterated until it converges, if that was asked for") {
  Case call;
  call.graph = {12, {{9, 0}, {5, 3},  {3, 6},  {6, 0}, {10, 0}, {7, 9}, {5, 2},  {9, 10}, {6, 0},
                     {6, 4}, {9, 10}, {11, 7}, {5, 6}, {5, 4},  {3, 6}, {11, 9}, {0, 1},  {4, 5},
                     {5, 1}, {4, 3},  {6, 4},  {8, 1}, {3, 4},  {1, 0}, {5, 0},  {4, 3}}};
  call.options.algorithm = Algorithm::Louvain;
  call.options.initial.assign(12, 0);
  call.options.ensemble = 19;
  runToConvergence(call.options);
  for (call.options.seed = 0; call.options.seed < 20; ++call.options.seed) {
    REQUIRE(call.run().converged);
  }
}

}  // namespace communities::testing
