#include "cases.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <sstream>

#include "methods/find_communities.hpp"

namespace communities::testing {
namespace {

enum class Weights { None, Equal, Whole, HugeWhole, Real, Spread };

double drawWeight(Random& random, Weights kind) {
  switch (kind) {
    case Weights::None:
      return 1;
    case Weights::Equal:
      return 0.375;
    case Weights::Whole:
      return 1 + random.below(3);
    case Weights::HugeWhole:
      return 1 + random.below(100'000'000);
    case Weights::Real:
      return 0.01 + 2 * random.uniform();
    case Weights::Spread:
      break;
  }
  return std::exp(24 * (random.uniform() - 0.5));
}

void drawEdges(Random& random, TestGraph& graph) {
  const NodeId linked = graph.nodeCount - (chance(random, 0.2) ? graph.nodeCount / 4 : 0);
  const NodeId groupSize = 2 + random.below(7);
  const double mixing = oneOf(random, {0.0, 0.2, 0.4, 1.0});
  const bool loops = chance(random, 0.4);
  const bool repeats = chance(random, 0.5);
  Matrix listed = pairWeights(graph);
  for (auto left = random.below(linked * oneOf(random, {2, 4, 8}) + 1); left > 0; --left) {
    const NodeId source = random.below(linked);
    const NodeId target = chance(random, mixing)
                              ? random.below(linked)
                              : (source - source % groupSize + random.below(groupSize)) % linked;
    if ((source == target && !loops) || (listed[source][target] > 0 && !repeats)) continue;
    listed[source][target] = 1;
    if (!graph.directed) listed[target][source] = 1;
    graph.edges.push_back({source, target});
  }
}

void drawWeights(Random& random, TestGraph& graph, bool mayBeSigned) {
  const Weights kind =
      oneOf(random, {Weights::None, Weights::None, Weights::Equal, Weights::Whole, Weights::Whole,
                     Weights::HugeWhole, Weights::Real, Weights::Real, Weights::Spread});
  graph.weighted = kind != Weights::None;
  if (!graph.weighted) return;
  const double zeroShare = oneOf(random, {0.0, 0.0, 0.15});
  const double negativeShare = mayBeSigned ? oneOf(random, {0.0, 0.2, 0.5}) : 0;
  for (Edge& edge : graph.edges) {
    edge.weight = chance(random, zeroShare) ? 0 : drawWeight(random, kind);
    if (chance(random, negativeShare)) edge.weight = -edge.weight;
  }
}

/// Fractions are quarters, so that every sum of sizes is exact and bounds can be checked strictly.
void drawSizes(Random& random, TestGraph& graph, bool mustBeWhole) {
  if (chance(random, 0.65)) return;
  const bool whole = mustBeWhole || chance(random, 0.5);
  for (NodeId node = 0; node < graph.nodeCount; ++node) {
    // ER modularity needs a total above 1.
    graph.nodeSize.push_back(whole ? 1 + random.below(3)
                                   : (node == 0) * 1.25 + random.below(9) / 4.0);
  }
}

double typicalWeight(const TestGraph& graph) {
  double total = 0;
  for (const Edge& edge : graph.edges) total += std::abs(edge.weight);
  return total > 0 ? total / graph.edges.size() : 1;
}

}  // namespace

Result Case::run() const {
  Monitor monitor;
  return findCommunities(graph.edgeList(), options, monitor);
}

std::uint32_t seedCount(std::uint32_t usual) {
  const char* effort = std::getenv("COMMUNITIES_TEST_EFFORT");
  return usual * (effort == nullptr ? 1 : std::max(1, std::atoi(effort)));
}

TestGraph drawGraph(Random& random, NodeId maxNodes, ObjectiveKind kind) {
  TestGraph graph{random.below(maxNodes + 1)};
  graph.directed = chance(random, 0.35);
  drawEdges(random, graph);
  if (kind != ObjectiveKind::Significance) {
    drawWeights(random, graph,
                kind == ObjectiveKind::Cpm || kind == ObjectiveKind::SignedModularity);
  }
  drawSizes(random, graph, kind == ObjectiveKind::Significance || kind == ObjectiveKind::Surprise);
  return graph;
}

Membership drawLabels(Random& random, NodeId nodeCount) {
  const NodeId labelCount = 1 + random.below(chance(random, 0.6) ? (nodeCount + 3) / 4 : nodeCount);
  const bool inBlocks = chance(random, 0.4);
  Membership labels(nodeCount);
  for (NodeId node = 0; node < nodeCount; ++node) {
    labels[node] =
        nodeCount - 1 - (inBlocks ? node * labelCount / nodeCount : random.below(labelCount));
  }
  return labels;
}

Case drawProblem(Random& random, NodeId maxNodes) {
  using Kind = ObjectiveKind;
  const Kind kind = oneOf(
      random, {Kind::Modularity, Kind::Modularity, Kind::ErModularity, Kind::Cpm, Kind::Cpm,
               Kind::Significance, Kind::Surprise, Kind::MapEquation, Kind::SignedModularity});
  Case drawn{drawGraph(random, maxNodes, kind), {}};
  ObjectiveChoice& objective = drawn.options.objective;
  objective.kind = kind;
  if (kind == Kind::Cpm) {
    objective.resolution = typicalWeight(drawn.graph) * oneOf(random, {0.0, 0.05, 0.25, 0.5, 1.0});
  } else if (hasResolution(kind)) {
    objective.resolution = oneOf(random, {0.0, 0.5, 1.0, 1.0, 1.0, 1.7, 4.0});
  }
  drawn.options.seed = random.below(1000);
  return drawn;
}

void drawStrategy(Random& random, Case& drawn) {
  Options& options = drawn.options;
  options.algorithm = chance(random, 0.6) ? Algorithm::Leiden : Algorithm::Louvain;
  options.moves = oneOf(random, {Moves::Best, Moves::Best, Moves::Best, Moves::RandomNeighbor,
                                 Moves::WeightedNeighbor, Moves::RandomThenBest});
  options.order = chance(random, 0.2) ? Order::Natural : Order::Random;
  options.randomness = oneOf(random, {0.0, 0.01, 0.01, 5.0});
  options.levels = chance(random, 0.5);
  if (chance(random, 0.5)) options.iterations = oneOf(random, {1U, 3U, kUntilStable});
  if (chance(random, 0.4)) options.schedule = oneOf(random, {Schedule::Queue, Schedule::Sweep});
  if (chance(random, 0.4)) options.tolerance = oneOf(random, {0.0, 0.3, 2.0});
  if (chance(random, 0.2)) options.ensemble = 2 + random.below(3);
  if (drawn.graph.nodeCount <= 40 && chance(random, 0.02)) options.ensemble = 19;
}

void drawStart(Random& random, Case& drawn) {
  Options& options = drawn.options;
  options.keepLabels = chance(random, 0.5);
  const double stride =
      options.keepLabels ? oneOf(random, {1, 3}) : oneOf(random, {1.0, -7.0, 1e12});
  const double newShare = oneOf(random, {0.0, 0.0, 0.2, 1.0});
  const double fixedShare = oneOf(random, {0.0, 0.0, 0.15, 0.5, 1.0});
  for (const CommunityId label : drawLabels(random, drawn.graph.nodeCount)) {
    const bool isNew = chance(random, newShare);
    options.initial.push_back(isNew ? kNewNode : label * stride);
    if (fixedShare > 0) options.fixed.push_back(!isNew && chance(random, fixedShare) ? 1 : 0);
  }
}

void drawBounds(Random& random, Case& drawn) {
  Options& options = drawn.options;
  std::map<double, double> fixedSizes;
  double needed = 1;
  for (NodeId node = 0; node < drawn.graph.nodeCount; ++node) {
    const double size = drawn.graph.sizeOf(node);
    const bool isFixed = !options.fixed.empty() && options.fixed[node] != 0;
    needed = std::max(needed, isFixed ? fixedSizes[options.initial[node]] += size : size);
  }
  if (chance(random, 0.6)) options.bounds.max = needed + random.below(8);
  if (chance(random, 0.6)) options.bounds.min = std::min(2.0 + random.below(6), options.bounds.max);
}

Case drawCase(Random& random, NodeId maxNodes) {
  Case drawn = drawProblem(random, maxNodes);
  drawStrategy(random, drawn);
  if (chance(random, 0.6)) drawStart(random, drawn);
  if (chance(random, 0.6)) drawBounds(random, drawn);
  return drawn;
}

void runToConvergence(Options& options) {
  options.moves = Moves::Best;
  options.tolerance = 0;
  options.iterations = kUntilStable;
}

std::string describe(const Case& drawn) {
  const Options& options = drawn.options;
  const Settings settings = settingsFor(options, Graph());
  std::ostringstream text;
  text << describe(drawn.graph) << '\n'
       << (options.algorithm == Algorithm::Leiden ? "Leiden" : "Louvain") << ", objective "
       << static_cast<int>(options.objective.kind) << " at "
       << options.objective.resolution.value_or(1) << ", moves " << static_cast<int>(options.moves)
       << ", iterations " << settings.plan.iterations << ", ensemble " << options.ensemble
       << ", sizes " << options.bounds.min << " to " << options.bounds.max;
  if (!options.initial.empty()) text << "\ninitial (* is fixed)";
  for (NodeId node = 0; node < options.initial.size(); ++node) {
    text << ' ' << options.initial[node]
         << (!options.fixed.empty() && options.fixed[node] != 0 ? "*" : "");
  }
  return text.str();
}

}  // namespace communities::testing
