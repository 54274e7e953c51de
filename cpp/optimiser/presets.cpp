#include "optimiser/presets.hpp"

#include <algorithm>

namespace communities {
namespace {

/// On fewer nodes, whole runs cost next to nothing.
constexpr NodeId kNodesWorthHurrying = 2048;

/// Under uneven weights, and most objectives but modularity, dense cores form slowly, so that many
/// weak rounds can be followed by strong ones.
constexpr double kPatientTolerance = 0.0001;

/// A round of random draws visits every node, and finds only some of the gains that are left.
constexpr double kDrawingTolerance = 0.001;

/// Leiden can leave a level early: its parts move on the next level, and its second run revisits
/// every node. What Louvain merges stays merged, so it moves for longer.
constexpr double kLeidenTolerance = 0.05;
constexpr double kLouvainTolerance = 0.025;

/// Below this mean degree a move queues few nodes, and Louvain's late rounds cost next to nothing.
constexpr double kSparseDegree = 12;

/// Communities that grow from singletons stay small for so many levels, and refinement would mostly
/// give them back whole. After them a graph has shrunk so far that refinement costs little.
constexpr std::uint32_t kRoughLevels = 2;

/// From so many nodes, refinement and a second hierarchy take a third of a long wait. Where single
/// nodes gain less than this, those two were seen to add no more than `kLeastGain`.
constexpr NodeId kNodesWorthSparing = 65'536;
constexpr double kGainToRefine = 0.0007;

/// Leaves and light edges gain little even in the right group. So with uneven weights, or this
/// share of leaves, an opening stays brief on less gain. A path gains half.
constexpr double kManyLeaves = 0.25;
constexpr double kLenientGainPerNode = 0.75;

/// Such an opening can cut across groups that form slowly. This much gain is the sign of it.
constexpr double kGainToMergeAgain = 0.025;

/// A review mostly ends after a run or two. This bounds the wait where structure is just emerging.
constexpr std::uint32_t kMostReviewRuns = 10;

/// These cost no quality. Where ids follow the communities, a run of consecutive nodes grows one
/// community before its rivals exist, and it swallows them; letting the hubs choose last prevents
/// that. And from singletons nearly every node moves, so a queue would only come to hold all.
constexpr Shortcuts kSafeShortcuts{.openingOrder = OpeningOrder::LowDegreesFirst,
                                   .opensWithSweep = true};

constexpr Shortcuts kQuickLeiden{
    .openingOrder = OpeningOrder::LowDegreesFirst,
    .opensWithSweep = true,
    .trustsOpening = true,     // Later phases mend what unchecked moves get wrong.
    .briefRevisitShare = 0.5,  // The nodes that chose first, among mere singletons.
    // No tree gains so much. Without the cycles that confirm them, groups are mostly chance.
    .briefGainPerNode = 1,
};

constexpr Shortcuts kQuickLouvain{
    .openingOrder = OpeningOrder::HubsLast, .opensWithSweep = true, .trustsOpening = true};

Plan oneRun(double tolerance, const Shortcuts& shortcuts = kSafeShortcuts) {
  return {.tolerance = tolerance, .shortcutsFrom = kNodesWorthHurrying, .shortcuts = shortcuts};
}

Plan planOf(Preset preset) {
  switch (preset) {
    case Preset::PatientDraws:
      return oneRun(kDrawingTolerance);
    case Preset::EarlyLeiden:
      return oneRun(kLeidenTolerance);
    case Preset::EarlyLouvain:
      return oneRun(kLouvainTolerance);
    case Preset::QuickLeiden:
      return oneRun(kLeidenTolerance, kQuickLeiden);
    case Preset::QuickLouvain:
      return oneRun(kLouvainTolerance, kQuickLouvain);
    case Preset::Patient:
      break;
  }
  return oneRun(kPatientTolerance);
}

bool hasManyLeaves(const Graph& graph) {
  NodeId leaves = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) leaves += graph.degreeOf(node) <= 1;
  return leaves >= kManyLeaves * graph.nodeCount();
}

void judgeOpening(Shortcuts& shortcuts, const Graph& graph) {
  if (!graph.totals.hasUnevenWeights && !hasManyLeaves(graph)) return;
  shortcuts.briefGainPerNode = kLenientGainPerNode;
  shortcuts.gainToMergeAgain = kGainToMergeAgain;
}

void judgeRoughRun(Shortcuts& shortcuts, const Graph& graph) {
  const GraphTotals& totals = graph.totals;
  if (graph.nodeCount() < kNodesWorthSparing || totals.weight == 0) return;
  // The more of its weight a node has in one edge, the less its own moves tell.
  shortcuts.gainToRefine = kGainToRefine * (1 - totals.heaviestEdges / (2 * totals.weight));
}

/// The manual gives these as the defaults, so a caller who passes one asks for the default plan.
bool hasOwnTolerance(const Wishes& wishes) {
  const bool isLeiden = wishes.algorithm == Algorithm::Leiden;
  return wishes.tolerance && wishes.tolerance != (isLeiden ? kLeidenTolerance : kLouvainTolerance);
}

/// Signed modularity is plain modularity wherever the graph has no layers.
bool isModularity(ObjectiveKind kind) {
  return kind == ObjectiveKind::Modularity || kind == ObjectiveKind::SignedModularity;
}

/// Shortcuts that cost quality are for callers who leave the course of the search to us.
bool leavesCourseOpen(const Wishes& wishes) {
  return !hasOwnTolerance(wishes) && wishes.order == Order::Random;
}

}  // namespace

// Only modularity has a known scale for its gains.
bool goesByGain(const Wishes& wishes) {
  return wishes.algorithm == Algorithm::Leiden && wishes.moves == Moves::Best &&
         isModularity(wishes.objective) && !wishes.iterations && leavesCourseOpen(wishes);
}

Preset presetFor(const Wishes& wishes, const Graph& graph) {
  if (wishes.moves != Moves::Best) return Preset::PatientDraws;
  if (graph.nodeCount() < kNodesWorthHurrying) return Preset::Patient;
  const bool isLeiden = wishes.algorithm == Algorithm::Leiden;
  // The map equation's late rounds cost many logarithms each, and change next to nothing.
  if (isLeiden && wishes.objective == ObjectiveKind::MapEquation) return Preset::EarlyLeiden;
  const bool hasLayers = !graph.nodes.masses.offsets.empty();
  if (!isModularity(wishes.objective) || hasLayers) return Preset::Patient;
  // A search that goes by its gains notices when it has hurried too much.
  if (graph.totals.hasUnevenWeights && !goesByGain(wishes)) return Preset::Patient;
  if (isLeiden) {
    const bool runsAgain = wishes.iterations != 1U;
    return runsAgain && leavesCourseOpen(wishes) ? Preset::QuickLeiden : Preset::EarlyLeiden;
  }
  if (graph.neighbors.size() < kSparseDegree * graph.nodeCount()) return Preset::Patient;
  return leavesCourseOpen(wishes) ? Preset::QuickLouvain : Preset::EarlyLouvain;
}

Plan planFor(const Wishes& wishes, const Graph& graph) {
  const Preset preset = presetFor(wishes, graph);
  Plan plan = planOf(preset);
  if (hasOwnTolerance(wishes)) plan.tolerance = wishes.tolerance.value_or(0);
  plan.iterations = wishes.iterations.value_or(wishes.algorithm == Algorithm::Leiden ? 2 : 1);
  if (wishes.order == Order::Natural) plan.shortcuts.openingOrder = OpeningOrder::AsUsual;
  if (preset == Preset::QuickLeiden) judgeOpening(plan.shortcuts, graph);
  if (goesByGain(wishes)) {
    plan.iterations = kUntilStable;
    plan.leastGain = plan.shortcuts.gainToGoOn = kLeastGain;
    plan.shortcuts.roughLevels = kRoughLevels;
    if (preset == Preset::QuickLeiden) judgeRoughRun(plan.shortcuts, graph);
  }
  return plan;
}

Plan evolutionPlan(const Plan& first) {
  Plan plan = oneRun(std::min(first.tolerance, kPatientTolerance));
  if (first.shortcuts.openingOrder == OpeningOrder::AsUsual) {
    plan.shortcuts.openingOrder = OpeningOrder::AsUsual;
  }
  return plan;
}

Plan sketchPlan() { return planOf(Preset::EarlyLeiden); }

Plan reviewPlan() {
  return {.iterations = kMostReviewRuns, .leastGain = kLeastGain, .tolerance = kLeidenTolerance};
}

Plan exhaustivePlan() { return oneRun(0); }

}  // namespace communities
