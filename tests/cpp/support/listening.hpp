#pragma once

#include "support/monitor.hpp"

namespace communities::testing {

/// A monitor that tells `hear`, which must outlive it.
template <class Hear>
Monitor monitorFor(Hear& hear, double timeLimitMs = kInfinity) {
  const auto call = [](const void* context, const Progress& progress) -> bool {
    return (*static_cast<Hear*>(context))(progress);
  };
  return Monitor({call, &hear}, timeLimitMs);
}

}  // namespace communities::testing
