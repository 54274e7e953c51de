#pragma once

#include <optional>
#include <vector>

#include "objectives/scored_graph.hpp"
#include "optimiser/presets.hpp"

namespace communities {

/// The label in `initial` of a node that has no community yet.
inline constexpr double kNewNode = -1;

/// A caller's options for Louvain and Leiden. Those without a value have a default that depends
/// on the others and on the graph.
struct Options {
  Algorithm algorithm = Algorithm::Leiden;
  ObjectiveChoice objective;
  bool fitsResolution = false;  ///< For modularity, in the place of a resolution.
  /// Exactly so many communities. Not beside a resolution, fixed nodes or size bounds.
  std::optional<double> count;
  bool setsStraysAside = false;  ///< Beside `count`.
  std::uint64_t seed = 0;
  std::optional<std::uint32_t> iterations;
  Moves moves = Moves::Best;
  std::optional<Schedule> schedule;
  Order order = Order::Random;
  double randomness = Settings().randomness;
  std::optional<double> tolerance;
  bool levels = false;
  std::vector<double> initial;      ///< Empty, or one whole number a node.
  std::vector<std::uint8_t> fixed;  ///< Empty, or nonzero for each node that keeps its community.
  bool keepLabels = false;
  SizeBounds bounds;
  std::uint32_t ensemble = 1;  ///< `kEndless` needs a time limit.
  std::uint32_t threads = 1;   ///< A build without threads uses one, whatever this says.
};

Wishes wishesOf(const Options& options);

Settings settingsFor(const Options& options, const Graph& graph);

}  // namespace communities
