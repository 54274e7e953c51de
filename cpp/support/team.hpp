#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "support/function_ref.hpp"

namespace communities {

#ifdef COMMUNITIES_THREADS

inline constexpr bool kHasThreads = true;

/// Threads that share out work. The calling thread is member 0. Both ways of sharing return when
/// all work has ended, and then throw the first exception that it threw. Work must not use the
/// team that runs it.
class Team {
 public:
  explicit Team(std::uint32_t size = 1);
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team();

  std::uint32_t size() const { return size_; }

  /// Gives the tasks, lowest first, to whichever member is free. An exception skips the rest.
  void forEach(std::size_t taskCount,
               FunctionRef<void(std::size_t task, std::uint32_t member)> work);

  /// Runs `work` once on every member. Unlike `forEach`, it must wait for those that sleep.
  void onEachMember(FunctionRef<void(std::uint32_t member)> work);

 private:
  class Helpers;

  /// Started on first use, so that a team costs a small graph nothing.
  Helpers& helpers();

  std::uint32_t size_;
  std::unique_ptr<Helpers> helpers_;
};

#else

inline constexpr bool kHasThreads = false;

/// In a build without threads, every team is the calling thread alone.
class Team {
 public:
  explicit Team(std::uint32_t /*size*/ = 1) {}
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;

  std::uint32_t size() const { return 1; }

  template <class Work>
  void forEach(std::size_t taskCount, const Work& work) {
    for (std::size_t task = 0; task < taskCount; ++task) work(task, std::uint32_t{0});
  }

  template <class Work>
  void onEachMember(const Work& work) {
    work(std::uint32_t{0});
  }
};

#endif

}  // namespace communities
