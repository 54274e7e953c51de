// Odd parameters under the sanitizers. The graphs' statistics are tested through the package.
#include "support/catch.hpp"

#include "generators/lfr.hpp"
#include "generators/planted_partition.hpp"
#include "support/error.hpp"
#include "support/random.hpp"
#include "support/test_graph.hpp"

namespace communities {
namespace {

/// `generate` gets a source of whole numbers from 1, and a mixing.
template <class Generate>
void checkSimpleOrRefused(Generate generate) {
  Random random(1);
  const auto upTo = [&](double most) { return 1.0 + random.below(static_cast<NodeId>(most)); };
  int built = 0;
  for (int round = 0; round < 3000; ++round) {
    try {
      const PlantedGraph graph = generate(upTo, random.below(5) / 4.0);
      REQUIRE(testing::isSimple(graph.edges));
      ++built;
    } catch (const Error& error) {
      REQUIRE(error.code() == ErrorCode::InvalidOption);
    }
  }
  CHECK(built > 300);
}

TEST_CASE("any planted partition is simple, or refused") {
  checkSimpleOrRefused([](auto upTo, double mixing) {
    const double nodes = upTo(60);
    return plantedPartition({nodes, upTo(nodes), upTo(nodes) / 3, mixing});
  });
}

TEST_CASE("any LFR graph is simple, or refused") {
  checkSimpleOrRefused([](auto upTo, double mixing) {
    const double nodes = upTo(80);
    const double maxDegree = upTo(nodes);
    const double maxSize = upTo(nodes);
    return lfr({nodes, upTo(2 * maxDegree) / 2, maxDegree, upTo(maxSize), maxSize, mixing,
                upTo(11) - 1, upTo(11) - 1, mixing});
  });
}

}  // namespace
}  // namespace communities
