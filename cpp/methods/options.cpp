#include "methods/options.hpp"

#include "optimiser/visit_order.hpp"

namespace communities {
namespace {

/// Leiden can leave a level early: its parts move on the next level, and its second run revisits
/// every node. What Louvain merges stays merged, so it moves for longer.
constexpr double kLeidenTolerance = 0.05;
constexpr double kLouvainTolerance = 0.025;

/// A round of random draws visits every node, and finds only some of the gains that are left.
constexpr double kDrawingTolerance = 0.001;

/// Below this mean degree a move queues few nodes, and Louvain's late rounds cost next to nothing.
constexpr double kSparseDegree = 12;

/// What a run leaves ungained is less than what the next one's first phase finds. So this is about
/// the most modularity that default Leiden gives up for speed.
constexpr double kLeastGain = 0.0012;

/// Signed modularity is plain modularity wherever the graph has no layers.
bool isModularity(const Options& options) {
  return options.objective.kind == ObjectiveKind::Modularity ||
         options.objective.kind == ObjectiveKind::SignedModularity;
}

/// Whether Leiden decides on its iterations by their gains. Only modularity has a known scale.
bool goesByGain(const Options& options) {
  return options.algorithm == Algorithm::Leiden && options.moves == Moves::Best &&
         isModularity(options) && !options.iterations && !options.tolerance &&
         options.order == Order::Random;
}

/// Whether ending a moving phase early saves time that is worth the quality it costs.
bool canHurry(const Options& options, const Graph& graph) {
  const bool isSparse = graph.neighbors.size() < kSparseDegree * graph.nodeCount();
  return options.moves == Moves::Best && isModularity(options) &&
         graph.nodes.masses.offsets.empty() && graph.nodeCount() >= kLargeGraph &&
         !graph.totals.hasUnevenWeights && (options.algorithm == Algorithm::Leiden || !isSparse);
}

Opening hurriedOpening(const Options& options, std::uint32_t iterations) {
  if (options.tolerance || options.order == Order::Natural) return Opening::Thorough;
  if (options.algorithm == Algorithm::Louvain) return Opening::HubsLast;
  return iterations > 1 ? Opening::Brief : Opening::Thorough;
}

}  // namespace

Settings settingsFor(const Options& options, const Graph& graph) {
  const bool isLeiden = options.algorithm == Algorithm::Leiden;
  const bool bestMoves = options.moves == Moves::Best;
  const bool hurries = canHurry(options, graph);
  const double hurriedTolerance = isLeiden ? kLeidenTolerance : kLouvainTolerance;
  const double patientTolerance = bestMoves ? kPatientTolerance : kDrawingTolerance;
  // The map equation's late rounds cost many logarithms each, and change next to nothing.
  const bool endsEarly = hurries || (options.objective.kind == ObjectiveKind::MapEquation &&
                                     isLeiden && bestMoves && graph.nodeCount() >= kLargeGraph);
  const std::uint32_t iterations =
      goesByGain(options) ? kUntilStable : options.iterations.value_or(isLeiden ? 2 : 1);
  return {
      .algorithm = options.algorithm,
      .iterations = iterations,
      .moves = options.moves,
      .schedule = options.schedule.value_or(bestMoves ? Schedule::Queue : Schedule::Sweep),
      .order = options.order,
      .randomness = options.randomness,
      .tolerance = options.tolerance.value_or(endsEarly ? hurriedTolerance : patientTolerance),
      .opening = hurries ? hurriedOpening(options, iterations) : Opening::Thorough,
      .leastGain = goesByGain(options) ? kLeastGain : 0,
      .bounds = options.bounds,
  };
}

}  // namespace communities
