#include "methods/resolution/quality_envelope.hpp"

#include <cmath>
#include "support/catch.hpp"

#include "support/random.hpp"

using namespace communities;

namespace {

constexpr double kHigh = 4;

/// Few distinct values, so that many lines are parallel, equal or through one point, and tenths, so
/// that they are so only up to rounding.
ProfileStep drawLine(Random& random) {
  const double slope = random.below(12);
  ProfileStep line;
  line.penalty = 0.1 * slope + 0.3;
  line.reward = 0.1 * std::floor(slope * (24 - slope) / 8) - 0.1 * random.below(3);
  return line;
}

double qualityAt(const ProfileStep& line, double resolution) {
  return line.reward - resolution * line.penalty;
}

/// The most by which a line beats a step on the step's own interval.
double largestLead(const std::vector<ProfileStep>& lines, const ProfileStep& step) {
  double lead = -kInfinity;
  for (const ProfileStep& line : lines) {
    for (const double end : {step.from, step.to}) {
      lead = std::max(lead, qualityAt(line, end) - qualityAt(step, end));
    }
  }
  return lead;
}

}  // namespace

TEST_CASE("the envelope tiles its range with the best of all lines offered, without slivers") {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const double low = random.below(2);
    QualityEnvelope envelope(low, kHigh, 2);
    std::vector<ProfileStep> lines(1 + random.below(30));
    for (ProfileStep& line : lines) envelope.offer(line = drawLine(random));

    double reached = low;
    for (const ProfileStep& step : envelope.steps()) {
      REQUIRE(step.from == reached);
      REQUIRE(step.to > step.from + 1e-6);
      REQUIRE(std::abs(largestLead(lines, step)) < 1e-12);
      reached = step.to;
    }
    REQUIRE(reached == kHigh);
  }
}
