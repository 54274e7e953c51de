#include "support/team.hpp"

#ifdef COMMUNITIES_THREADS

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>
#include <utility>
#include <vector>

#include "support/threads.hpp"

namespace communities {
namespace {

/// Waits for a condition on atomics: by polling at first, since waking a thread is slow.
class Signal {
 public:
  explicit Signal(std::uint32_t polls) : polls_(polls) {}

  template <class Condition>
  void await(const Condition& holds) {
    for (std::uint32_t poll = 0; poll < polls_; ++poll) {
      if (holds()) return;
    }
    ++sleepers_;
    for (std::uint32_t seen = changes_; !holds(); seen = changes_) sleepWhile(changes_, seen);
    --sleepers_;
  }

  /// To be called after each change that a thread may be waiting for.
  void notify() {
    if (sleepers_ == 0) return;
    ++changes_;
    wakeAll(changes_);
  }

 private:
  std::uint32_t polls_;
  std::atomic<std::uint32_t> sleepers_ = 0;
  std::atomic<std::uint32_t> changes_ = 0;
};

/// About a millisecond of polling, which outlasts most steps that one thread takes alone, unless
/// that would keep a core from a member that has work.
std::uint32_t pollsFor(std::uint32_t teamSize) { return teamSize <= coreCount() ? 2'000'000 : 500; }

}  // namespace

/// The members from 1 up.
class Team::Helpers {
 public:
  using Work = FunctionRef<void(std::uint32_t)>;

  explicit Helpers(std::uint32_t teamSize)
      : roundOpened_(pollsFor(teamSize)), helperLeft_(pollsFor(teamSize)) {
    joins_.reserve(teamSize - 1);
    try {
      for (std::uint32_t member = 1; member < teamSize; ++member) {
        joins_.push_back(startThread([this, member] { serve(member); }));
      }
    } catch (...) {
      dismiss();
      throw;
    }
  }

  ~Helpers() { dismiss(); }

  /// Runs `work` here and on each helper that turns up meanwhile, or with `needsAll` on every one.
  void runRound(Work work, bool needsAll) {
    work_ = work;
    finished_ = 0;
    ++round_;
    roundOpened_.notify();
    attempt(0);
    if (needsAll) helperLeft_.await([&] { return finished_ == joins_.size(); });
    ++round_;
    helperLeft_.await([&] { return present_ == 0; });
    if (failed_.exchange(false)) std::rethrow_exception(std::exchange(failure_, nullptr));
  }

  bool failed() const { return failed_; }

 private:
  void serve(std::uint32_t member) {
    std::uint64_t served = 0;
    while (true) {
      std::uint64_t round = 0;
      roundOpened_.await([&] {
        round = round_;
        return dismissed_ || (round % 2 == 1 && round != served);
      });
      if (dismissed_) return;
      served = round;
      // Present first, checked second: the caller either waits for us or has closed the round.
      ++present_;
      if (round_ == round) {
        attempt(member);
        ++finished_;
      }
      --present_;
      helperLeft_.notify();
    }
  }

  void attempt(std::uint32_t member) {
    try {
      work_(member);
    } catch (...) {
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  void dismiss() {
    dismissed_ = true;
    roundOpened_.notify();
    for (const auto& join : joins_) join();
  }

  Work work_;
  std::exception_ptr failure_;
  std::atomic<std::uint64_t> round_ = 0;  ///< Odd while a round is open.
  std::atomic<std::uint32_t> present_ = 0;
  std::atomic<std::uint32_t> finished_ = 0;
  std::atomic<bool> failed_ = false;
  std::atomic<bool> dismissed_ = false;
  Signal roundOpened_;
  Signal helperLeft_;
  std::vector<std::function<void()>> joins_;
};

Team::Team(std::uint32_t size) : size_(std::max(size, 1U)) {}

Team::~Team() = default;

Team::Helpers& Team::helpers() {
  if (!helpers_) helpers_ = std::make_unique<Helpers>(size_);
  return *helpers_;
}

void Team::forEach(std::size_t taskCount, FunctionRef<void(std::size_t, std::uint32_t)> work) {
  if (size_ == 1 || taskCount <= 1) {
    for (std::size_t task = 0; task < taskCount; ++task) work(task, 0);
    return;
  }
  std::atomic<std::size_t> next = 0;
  const auto takeTasks = [&](std::uint32_t member) {
    for (std::size_t task = next++; task < taskCount && !helpers_->failed(); task = next++) {
      work(task, member);
    }
  };
  helpers().runRound(takeTasks, false);
}

void Team::onEachMember(FunctionRef<void(std::uint32_t)> work) {
  if (size_ > 1) {
    helpers().runRound(work, true);
  } else {
    work(0);
  }
}

}  // namespace communities

#endif
