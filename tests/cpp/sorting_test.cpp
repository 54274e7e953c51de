#include "support/sorting.hpp"

#include <algorithm>

#include "support/property.hpp"

using namespace communities;
using namespace communities::testing;

TEST_CASE("numbers are sorted as the standard library sorts them") {
  forSeeds(300, [](Random& random) {
    std::vector<double> numbers(random.below(200));
    const std::uint32_t variety = 1 + random.below(1000);
    for (double& number : numbers) number = random.below(variety) / 4.0 - 50;
    std::vector<double> expected = numbers;
    std::sort(expected.begin(), expected.end());
    sortNumbers(numbers);
    REQUIRE(numbers == expected);
  });
}
