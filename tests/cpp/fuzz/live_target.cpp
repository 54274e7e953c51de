#include "../support/live_model.hpp"
#include "targets.hpp"

namespace communities::testing {

void fuzzLive(Bytes& bytes, const Case& call) {
  const double unit = bytes.PickValueInArray({1.0, 0.25, 0x1p-300, 0x1p300});
  const std::uint32_t calls = bytes.remaining_bytes() / 12;
  const std::string broken = playLive(call, unit, calls, [&](std::uint32_t bound) {
    return bytes.ConsumeIntegralInRange<std::uint32_t>(0, bound - 1);
  });
  require(broken.empty(), "in a live graph, " + broken, call);
}

}  // namespace communities::testing
