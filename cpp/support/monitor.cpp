#include "support/monitor.hpp"

#include <algorithm>
#include <ctime>

#include "support/error.hpp"
#include "support/team.hpp"

namespace communities {
namespace {

/// The clocks of `std::chrono` would add every system error's text to the download.
double nowMs() {
  timespec now{};
  // In WebAssembly, each thread's monotonic clock may start at a time of its own.
  clock_gettime(kHasThreads ? CLOCK_REALTIME : CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

}  // namespace

Monitor::Monitor(ProgressListener listener, double timeLimitMs)
    : listener_(listener), timeLimitMs_(timeLimitMs) {
  if (timeLimitMs_ < kInfinity) startedMs_ = nowMs();
}

Monitor::Stage::Stage(Monitor& monitor, double from, double to)
    : monitor_(monitor), outerStart_(monitor.stageStart_), outerWidth_(monitor.stageWidth_) {
  monitor.stageStart_ = outerStart_ + from * outerWidth_;
  monitor.stageWidth_ = (to - from) * outerWidth_;
}

Monitor::Stage::~Stage() {
  monitor_.stageStart_ = outerStart_;
  monitor_.stageWidth_ = outerWidth_;
}

void Monitor::report(Phase phase, double fraction) {
  if (listener_.hear == nullptr) return;
  const double overall = phase == Phase::Done ? 1 : stageStart_ + fraction * stageWidth_;
  progress_.phase = phase;
  progress_.fraction = std::clamp(overall, progress_.fraction, 1.0);
  if (!listener_.hear(listener_.context, progress_))
    fail(ErrorCode::Cancelled, {"The progress listener ended the call."});
}

double Monitor::shareOfTime() const {
  if (timeLimitMs_ == kInfinity) return 0;
  const double elapsedMs = nowMs() - startedMs_;
  return elapsedMs >= timeLimitMs_ ? 1 : elapsedMs / timeLimitMs_;
}

bool Monitor::outOfTime() {
  cutShort_ = cutShort_ || shareOfTime() == 1;
  return cutShort_;
}

Monitor Monitor::silent() const {
  Monitor copy;
  copy.startedMs_ = startedMs_;
  copy.timeLimitMs_ = timeLimitMs_;
  return copy;
}

}  // namespace communities
