#include "support/monitor.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"

namespace communities {

Monitor::Monitor(ProgressListener listener, double timeLimitMs)
    : listener_(std::move(listener)), timeLimitMs_(timeLimitMs) {
  if (timeLimitMs_ < kInfinity) started_ = Clock::now();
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
  if (!listener_) return;
  const double overall = phase == Phase::Done ? 1 : stageStart_ + fraction * stageWidth_;
  progress_.phase = phase;
  progress_.fraction = std::clamp(overall, progress_.fraction, 1.0);
  if (!listener_(progress_)) fail(ErrorCode::Cancelled, "The progress listener ended the call.");
}

double Monitor::shareOfTime() const {
  if (timeLimitMs_ == kInfinity) return 0;
  const std::chrono::duration<double, std::milli> elapsed = Clock::now() - started_;
  return elapsed.count() >= timeLimitMs_ ? 1 : elapsed.count() / timeLimitMs_;
}

bool Monitor::outOfTime() {
  cutShort_ = cutShort_ || shareOfTime() == 1;
  return cutShort_;
}

Monitor Monitor::silent() const {
  Monitor copy;
  copy.started_ = started_;
  copy.timeLimitMs_ = timeLimitMs_;
  return copy;
}

}  // namespace communities
