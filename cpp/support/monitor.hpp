#pragma once

#include <cstdint>

#include "support/types.hpp"

namespace communities {

enum class Phase { Build, Move, Refine, Aggregate, Done };

struct Progress {
  Phase phase = Phase::Build;
  std::uint32_t iteration = 0;
  std::uint32_t level = 0;
  double fraction = 0;
};

/// Borrows its context, which must outlive the monitor. `hear` returns false to cancel the call.
struct ProgressListener {
  bool (*hear)(const void* context, const Progress& progress) = nullptr;
  const void* context = nullptr;
};

/// Reports one call's progress and keeps its time limit.
class Monitor {
 public:
  Monitor() = default;
  explicit Monitor(ProgressListener listener, double timeLimitMs = kInfinity);

  /// While it lives, fractions from 0 to 1 mean the part `from` to `to` of the enclosing stage.
  class Stage {
   public:
    Stage(Monitor& monitor, double from, double to);
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;
    ~Stage();

   private:
    Monitor& monitor_;
    double outerStart_;
    double outerWidth_;
  };

  /// While it lives, only this share of the time limit counts. For work on `silent` copies.
  class Haste {
   public:
    Haste(Monitor& monitor, double share) : monitor_(monitor), wholeLimitMs_(monitor.timeLimitMs_) {
      monitor.timeLimitMs_ *= share;
    }
    Haste(const Haste&) = delete;
    Haste& operator=(const Haste&) = delete;
    ~Haste() { monitor_.timeLimitMs_ = wholeLimitMs_; }

   private:
    Monitor& monitor_;
    double wholeLimitMs_;
  };

  void setIteration(std::uint32_t iteration) { progress_.iteration = iteration; }
  void setLevel(std::uint32_t level) { progress_.level = level; }

  /// Tells the listener, never with a lower fraction than before. Throws if the listener cancels.
  void report(Phase phase, double fraction);

  /// Whether the time limit has passed.
  bool outOfTime();

  /// The share of the time limit that has passed; 0 without a limit.
  double shareOfTime() const;

  /// The fraction of the whole call that is done once the current stage is.
  double shareAtEndOfStage() const { return stageStart_ + stageWidth_; }

  /// Whether `outOfTime` ever said yes, so that some work was left undone.
  bool cutShort() const { return cutShort_; }

  /// A monitor for work on another thread: the same time limit, and no listener.
  Monitor silent() const;

 private:
  ProgressListener listener_;
  Progress progress_;
  double stageStart_ = 0;
  double stageWidth_ = 1;
  double startedMs_ = 0;
  double timeLimitMs_ = kInfinity;
  bool cutShort_ = false;
};

}  // namespace communities
