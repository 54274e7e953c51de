#pragma once

#include <cstdint>

#include "support/types.hpp"

namespace communities {

enum class Algorithm { Leiden, Louvain };
enum class Moves { Best, RandomNeighbor, WeightedNeighbor, RandomThenBest };
enum class Schedule { Queue, Sweep };
enum class Order { Random, Natural };

/// How a moving phase on a large graph saves time when it starts from singletons.
enum class Opening {
  Thorough,  ///< It saves none, and visits the nodes by rising degree.
  HubsLast,  ///< It sorts the nodes by degree only roughly.
  Brief,     ///< On the base graph it stops after a set number of visits; a later run makes up for
             ///< that.
};

/// Bounds on the summed node size of a community.
struct SizeBounds {
  double min = 0;
  double max = kInfinity;
};

/// As `iterations`: go on until one raises quality no further.
inline constexpr std::uint32_t kUntilStable = kNone;

/// As the size of an ensemble: go on until the time limit.
inline constexpr std::uint32_t kEndless = kNone;

/// Under uneven weights, and most objectives but modularity, dense cores form slowly, so that many
/// weak rounds can be followed by strong ones.
inline constexpr double kPatientTolerance = 0.0001;

/// How to search, with every default filled in.
struct Settings {
  Algorithm algorithm = Algorithm::Leiden;
  std::uint32_t iterations = 2;
  Moves moves = Moves::Best;
  Schedule schedule = Schedule::Queue;
  Order order = Order::Random;
  double randomness = 0.01;
  double tolerance = 0;
  Opening opening = Opening::Thorough;
  /// Above 0, iterations end once one gains less than this in quality, and a run on a large graph
  /// saves work: the first starts from a rough run's result, and a later one ends after its first
  /// moving phase if that already gains less.
  double leastGain = 0;
  SizeBounds bounds;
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
