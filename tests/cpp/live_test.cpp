#include "support/live_model.hpp"
#include "support/property.hpp"

namespace communities::testing {

TEST_CASE("a live graph agrees with a plain model under random edits") {
  forSeeds(60, [](Random& random) {
    const Case start = drawProblem(random, 30);
    const double unit = oneOf(random, {1.0, 0.25, 0x1p-300, 0x1p300});
    CAPTURE(describe(start), unit);
    const std::string broken =
        playLive(start, unit, 80, [&](std::uint32_t bound) { return random.below(bound); });
    CAPTURE(broken);
    CHECK(broken.empty());
  });
}

}  // namespace communities::testing
