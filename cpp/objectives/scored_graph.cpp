#include "objectives/scored_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"
#include "objectives/flow_graph.hpp"
#include "objectives/layered_graph.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

/// Pairs of nodes are counted in doubles: squares of larger totals would overflow.
constexpr double kMaxTotalSize = 1e150;

void requireWholeSizes(const EdgeList& edges) {
  for (NodeId node = 0; node < edges.nodeSize.size(); ++node) {
    const double size = edges.nodeSize[node];
    if (size >= 1 && size == std::floor(size)) continue;
    fail(ErrorCode::InvalidGraph, {"nodeSize[", node, "] is ", size,
                                   ", but significance and surprise need whole sizes from 1."});
  }
}

/// The objectives that count pairs are defined on simpler graphs.
Simplify checkForCounting(const EdgeList& edges, ObjectiveKind kind) {
  requireWholeSizes(edges);
  if (kind == ObjectiveKind::Surprise) return Simplify::DropLoops;
  if (!edges.weight.empty()) {
    fail(ErrorCode::InvalidGraph,
         {"The graph has weight, but significance is defined on unweighted graphs only. Leave "
          "weight out, or use the objective 'surprise'."});
  }
  return Simplify::DropLoopsAndRepeats;
}

void checkTotals(const Graph& graph, const ObjectiveChoice& choice) {
  const GraphTotals& totals = graph.totals;
  if (totals.size > kMaxTotalSize) {
    fail(ErrorCode::InvalidGraph,
         {"nodeSize adds up to ", totals.size, "; the most is ", roughly(kMaxTotalSize), "."});
  }
  if (choice.kind == ObjectiveKind::ErModularity && graph.nodeCount() > 1 && totals.size <= 1) {
    fail(ErrorCode::InvalidGraph, {"nodeSize adds up to ", totals.size,
                                   ", but erModularity counts pairs and needs more than 1."});
  }
  if (choice.kind == ObjectiveKind::Cpm && !choice.resolution) {
    fail(ErrorCode::InvalidOption, {"The objective 'cpm' needs a resolution: the density that a "
                                    "community must exceed. This graph's density is ",
                                    roughly(density(totals) * totals.unit), "; try that first."});
  }
}

[[maybe_unused]] ScoredGraph buildForMapEquation(EdgeList edges, const Workers& workers) {
  std::optional<Graph> given;
  if (edges.directed) given = buildGraph(edges.copy(), Simplify::Nothing, workers);
  Graph graph = buildFlowGraph(std::move(edges), workers);
  const AnyObjective objective = makeIfListed<MapEquation>(graph);
  return {std::move(graph), objective, std::move(given)};
}

/// The graph for `kind`, still with any objective.
ScoredGraph buildFor(EdgeList edges, ObjectiveKind kind, const Workers& workers) {
  if constexpr (kCoreHas<Layered>) {
    if (kind == ObjectiveKind::SignedModularity && firstNegativeEdge(edges) != kNone) {
      return buildSignedGraph(std::move(edges), workers);
    }
  }
  const Potts placeholder(Potts::Model::Modularity, {}, 1);
  const bool countsPairs = (kCoreHas<Significance> && kind == ObjectiveKind::Significance) ||
                           (kCoreHas<Surprise> && kind == ObjectiveKind::Surprise);
  if (!countsPairs) {
    return {buildGraph(std::move(edges), Simplify::Nothing, workers), placeholder, std::nullopt};
  }
  const Simplify simplify = checkForCounting(edges, kind);
  Graph graph = buildGraph(edges.copy(), simplify, workers);
  std::optional<Graph> given = buildGraph(std::move(edges), Simplify::Nothing, workers);
  if (given->nodes.inner.empty() && given->totals.weight == graph.totals.weight) given.reset();
  return {std::move(graph), placeholder, std::move(given)};
}

}  // namespace

ScoredGraph buildScoredGraph(EdgeList edges, const ObjectiveChoice& choice,
                             const Workers& workers) {
  if (choice.kind != ObjectiveKind::Cpm && choice.kind != ObjectiveKind::SignedModularity) {
    refuseNegativeWeights(edges);
  }
  if constexpr (kCoreHas<MapEquation>) {
    if (choice.kind == ObjectiveKind::MapEquation) {
      return buildForMapEquation(std::move(edges), workers);
    }
  }
  ScoredGraph scored = buildFor(std::move(edges), choice.kind, workers);
  checkTotals(scored.graph, choice);
  scored.objective = makeObjective(choice.kind, scored.graph.totals, choice.resolution.value_or(1));
  return scored;
}

EdgeIndex firstNegativeEdge(const EdgeList& edges) {
  for (EdgeIndex edge = 0; edge < edges.weight.size(); ++edge) {
    if (edges.weight[edge] < 0) return edge;
  }
  return kNone;
}

void refuseNegativeWeights(const EdgeList& edges) {
  const EdgeIndex edge = firstNegativeEdge(edges);
  if (edge == kNone) return;
  fail(ErrorCode::InvalidGraph,
       {"weight[", edge, "] is ", edges.weight[edge],
        ", but only the objectives 'signedModularity' and 'cpm' of leiden ",
        "and louvain take negative weights."});
}

double plainModularity(const GraphTotals& graph, const NodeWeights& communities) {
  if (graph.hasNegativeWeights) return std::numeric_limits<double>::quiet_NaN();
  return qualityOf(makeObjective(ObjectiveKind::Modularity, graph, 1), communities);
}

}  // namespace communities
