// Three candidates, each of which changes more than the one before: only the nodes that an edit has
// touched move; all nodes move, from there; and the fresh run.
#include "methods/tree/carry_over.hpp"

#include <cmath>

#include "graph/components.hpp"
#include "methods/count/strays.hpp"

namespace communities {
namespace {

/// The inherited clusters, in connected pieces. A new node is alone.
Grouping inheritedPieces(const Graph& graph, std::vector<double> labels) {
  for (NodeId node = 0; node < labels.size(); ++node) {
    if (labels[node] == kNewNode) labels[node] -= node;
  }
  return connectedParts(graph, renumberAnyLabels(labels).groupOf);
}

/// A node stays unless it is free, has come loose from most of its cluster, or that is too large.
std::vector<std::uint8_t> findFixed(const Solution& pieces, const Inheritance& inherited,
                                    const SizeBounds& bounds) {
  const Membership& pieceOf = pieces.communities.groupOf;
  const Grouping clusters = renumberAnyLabels(inherited.labels);
  const Membership clusterOfPiece = contract(pieces.communities, clusters.groupOf);
  Membership mainPiece(clusters.count, kNone);
  for (const CommunityId piece : rankByFallingSize(pieces.communities)) {
    if (mainPiece[clusterOfPiece[piece]] == kNone) mainPiece[clusterOfPiece[piece]] = piece;
  }
  std::vector<std::uint8_t> fixed(pieceOf.size());
  for (NodeId node = 0; node < fixed.size(); ++node) {
    const bool stays = inherited.isFree[node] == 0 &&
                       pieceOf[node] == mainPiece[clusters.groupOf[node]] &&
                       pieces.weights.sizeOf(pieceOf[node]) <= bounds.max;
    fixed[node] = stays ? 1 : 0;
  }
  return fixed;
}

double scaleOf(ObjectiveKind kind, double quality) {
  return hasResolution(kind) && kind != ObjectiveKind::Cpm ? 1 : std::abs(quality);
}

}  // namespace

Grouping carryOver(ScoredGraph& scored, const Options& options, const Inheritance& inherited,
                   Found fresh, Monitor& monitor, const Workers& workers) {
  const Graph& graph = scored.graph;
  const ObjectiveKind kind = options.objective.kind;
  Options warm = options;
  warm.count.reset();
  warm.fitsResolution = false;
  if (hasResolution(kind)) scored.objective = makeObjective(kind, graph.totals, fresh.resolution);

  const auto runFrom = [&](const Solution& start, std::vector<std::uint8_t> fixed, double share) {
    const Monitor::Stage stage(monitor, share, share + 0.5);
    warm.initial.assign(start.communities.groupOf.begin(), start.communities.groupOf.end());
    warm.fixed = std::move(fixed);
    const Found found = Clustering(scored, warm).run(options.seed, monitor, workers);
    // Fixed nodes hold a community together even where no edge does.
    return evaluate(scored.objective, graph,
                    connectedParts(graph, found.outcome.best.communities.groupOf));
  };
  const Solution& best = fresh.outcome.best;
  const auto suffices = [&](const Solution& solution, double tolerance) {
    if (options.count && !Strays(graph, options).areMetBy(solution.communities)) return false;
    return tolerance == kInfinity ||
           (solution.quality >= best.quality - tolerance * scaleOf(kind, best.quality) &&
            countSmall(solution, options.bounds) <= countSmall(best, options.bounds));
  };

  Solution kept = evaluate(scored.objective, graph, inheritedPieces(graph, inherited.labels));
  std::vector<std::uint8_t> fixed = findFixed(kept, inherited, options.bounds);
  if (std::find(fixed.begin(), fixed.end(), 0) != fixed.end()) {
    kept = runFrom(kept, std::move(fixed), 0);
  }
  if (suffices(kept, inherited.tolerance)) return std::move(kept.communities);
  if (kept.communities.count == 1) return std::move(fresh.outcome.best.communities);
  // With less tolerance, so that the next edit does not bring the same upheaval again.
  Solution moved = runFrom(kept, {}, 0.5);
  if (suffices(moved, inherited.tolerance * 2 / 3)) return std::move(moved.communities);
  return std::move(fresh.outcome.best.communities);
}

}  // namespace communities
