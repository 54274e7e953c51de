#pragma once

#include "support/function_ref.hpp"
#include "support/monitor.hpp"
#include "support/workers.hpp"

namespace communities {

/// Work that may run on any thread, and so must not throw. It reports to the monitor it is given.
using Task = FunctionRef<void(std::uint32_t index, Monitor& monitor)>;

/// Runs independent tasks in batches of `batchSize` for each thread, and reports progress between
/// them. A task that makes up a batch reports its own. `collect` then hears of each, in order and
/// on the calling thread.
void runTasks(const Workers& workers, Monitor& monitor, std::uint32_t count,
              std::uint32_t batchSize, Task task,
              FunctionRef<void(std::uint32_t index)> collect = {});

}  // namespace communities
