#include "support/tasks.hpp"

namespace communities {

void runTasks(const Workers& workers, Monitor& monitor, std::uint32_t count,
              std::uint32_t batchSize, Task task, FunctionRef<void(std::uint32_t index)> collect) {
  // Several tasks a thread even out their unequal lengths.
  constexpr std::uint32_t kTasksPerThread = 4;
  if (workers.areSeveral()) batchSize *= kTasksPerThread * workers.count();
  for (std::uint32_t done = 0, size = 0; done < count; done += size) {
    size = std::min(count - done, batchSize);
    const Monitor::Stage stage(monitor, 1.0 * done / count, 1.0 * (done + size) / count);
    if (size == 1) {
      task(done, monitor);
    } else {
      monitor.report(Phase::Move, 0);
      workers.forEachSlice(size, size, [&](Slice slice, std::uint32_t) {
        Monitor silent = monitor.silent();
        task(done + slice.index, silent);
      });
    }
    for (std::uint32_t index = done; collect && index < done + size; ++index) collect(index);
  }
}

}  // namespace communities
