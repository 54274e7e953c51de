#pragma once

#include <cstdint>

#include "optimiser/plan.hpp"
#include "support/core_list.hpp"

namespace communities {

enum class Algorithm { Leiden, Louvain };
enum class Moves { Best, RandomNeighbor, WeightedNeighbor, RandomThenBest };
enum class Schedule { Queue, Sweep };
enum class Order { Random, Natural };

/// Bounds on the summed node size of a community.
struct SizeBounds {
  double min = 0;
  double max = kInfinity;

  bool hasMinimum() const { return kCoreHas<feature::Constraints> && min > 0; }
  bool hasMaximum() const { return kCoreHas<feature::Constraints> && max < kInfinity; }
};

/// As the size of an ensemble: go on until the time limit.
inline constexpr std::uint32_t kEndless = kNone;

/// How to search, with every default filled in.
struct Settings {
  Algorithm algorithm = Algorithm::Leiden;
  Moves moves = Moves::Best;
  Schedule schedule = Schedule::Queue;
  Order order = Order::Random;
  double randomness = 0.01;
  SizeBounds bounds = {};
  Plan plan = {};
};

/// Counts are doubles because they reach JavaScript as such.
struct Stats {
  double iterations = 0;
  double passes = 0;
  double moves = 0;
  double evaluations = 0;

  Stats& operator+=(const Stats& other) {
    iterations += other.iterations;
    passes += other.passes;
    moves += other.moves;
    evaluations += other.evaluations;
    return *this;
  }
};

}  // namespace communities
