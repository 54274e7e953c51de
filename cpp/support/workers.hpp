#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/team.hpp"

namespace communities {

/// What a thread writes to often starts on such a border, or it would slow its neighbour in memory.
/// Processors fetch cache lines in pairs.
inline constexpr std::size_t kThreadAlignment = kHasThreads ? 128 : 8;

/// One of the equal parts of a range of indices.
struct Slice {
  std::uint32_t index;
  std::uint32_t begin;
  std::uint32_t end;
};

/// The threads that a step may use: a team's, or by default the caller's alone.
class Workers {
 public:
  Workers() = default;
  explicit Workers(Team& team) : team_(team.size() > 1 ? &team : nullptr) {}

  bool areSeveral() const { return kHasThreads && team_ != nullptr; }
  std::uint32_t count() const { return areSeveral() ? team_->size() : 1; }

  /// These workers if a pass over so many edges is worth sharing, and else the caller alone.
  Workers forEdges(std::size_t edgeCount) const {
    return edgeCount >= kEdgesWorthSharing ? *this : Workers();
  }

  /// Enough slices to even out tasks of unequal cost.
  std::uint32_t balancedSlices() const { return areSeveral() ? kSlicesPerWorker * count() : 1; }

  /// Calls `task(slice, worker)` for each of `sliceCount` slices of the indices below `total`.
  template <class Task>
  void forEachSlice(std::uint32_t total, std::uint32_t sliceCount, Task task) const {
    const auto run = [&](std::size_t index, std::uint32_t worker) {
      const auto border = [&](std::uint64_t at) {
        return static_cast<std::uint32_t>(at * total / sliceCount);
      };
      task(Slice{static_cast<std::uint32_t>(index), border(index), border(index + 1)}, worker);
    };
    if (areSeveral()) return team_->forEach(sliceCount, run);
    for (std::uint32_t index = 0; index < sliceCount; ++index) run(index, 0);
  }

  template <class First, class Second>
  void both(First first, Second second) const {
    forEachSlice(2, 2, [&](Slice slice, std::uint32_t) { slice.index == 0 ? first() : second(); });
  }

  /// Calls `task(worker)` once on each worker.
  template <class Task>
  void onEach(Task task) const {
    if (areSeveral()) return team_->onEachMember(task);
    task(0);
  }

 private:
  /// About a tenth of a millisecond's work, which is many times the cost of handing it out.
  static constexpr std::size_t kEdgesWorthSharing = 20'000;
  static constexpr std::uint32_t kSlicesPerWorker = 16;

  Team* team_ = nullptr;
};

/// A thing for each worker, made when that worker first needs it.
template <class Thing>
class PerWorker {
 public:
  explicit PerWorker(const Workers& workers) {
    if constexpr (kHasThreads) slots_.resize(workers.count());
  }

  template <class... Arguments>
  Thing& of(std::uint32_t worker, Arguments&&... arguments) {
    std::optional<Thing>& slot = slots_[worker];
    return slot ? *slot : slot.emplace(std::forward<Arguments>(arguments)...);
  }

 private:
  using Slot = std::optional<Thing>;
  std::conditional_t<kHasThreads, std::vector<Slot>, std::array<Slot, 1>> slots_;
};

}  // namespace communities
