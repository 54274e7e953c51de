// Splits each node into personas, gives each edge to one persona at either end, and clusters that
// graph. A node is in the communities of its personas (Epasto, Lattanzi and Paes Leme 2017).
#include "methods/overlap/overlapping_leiden.hpp"

#include <algorithm>

#include "graph/build_graph.hpp"
#include "methods/clustering.hpp"
#include "methods/overlap/personas.hpp"
#include "support/error.hpp"
#include "support/ranking.hpp"

namespace communities {
namespace {

constexpr double kSplittingShare = 0.8;

/// Communities hardly touch if no more than this share of the weight joins them.
constexpr double kLoosePart = 0.05;

/// Turns the edges' ends into personas, and returns where each node's personas start.
std::vector<NodeId> toPersonaGraph(EdgeList& edges, const Options& options, Monitor& monitor,
                                   const Workers& workers) {
  const Monitor::Stage stage(monitor, 0, kSplittingShare);
  const Graph graph = buildGraph(edges.copy(), Simplify::Nothing, workers);
  // Half of a time limit is left for the personas' graph.
  const Monitor::Haste haste(monitor, 0.5);
  Personas personas = splitNodes(graph, options.seed, monitor, workers);
  if (personas.first.back() > kMaxNodes) {
    fail(ErrorCode::TooLarge, {"The nodes split into ", personas.first.back(),
                               " personas, but the limit is ", kMaxNodes, "."});
  }
  // Loops, and edges of weight 0, are in no row, and go to the main persona.
  const auto personaOf = [&](NodeId node, NodeId other) {
    const NodeId* const end = graph.neighbors.data() + graph.offsets[node + 1];
    const NodeId* const entry = std::lower_bound(end - graph.degreeOf(node), end, other);
    const bool isListed = entry != end && *entry == other;
    return personas.first[node] + (isListed ? personas.ofEntry[entry - graph.neighbors.data()] : 0);
  };
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    const NodeId source = edges.source[edge];
    edges.source[edge] = personaOf(source, edges.target[edge]);
    edges.target[edge] = personaOf(edges.target[edge], source);
  }
  edges.nodeCount = personas.first.back();
  edges.nodeSize.resize(edges.nodeSize.empty() ? 0 : edges.nodeCount);
  for (NodeId node = 0; node < graph.nodes.size.size(); ++node) {
    std::fill(&edges.nodeSize[personas.first[node]],
              edges.nodeSize.data() + personas.first[node + 1], graph.nodes.size[node]);
  }
  return std::move(personas.first);
}

/// The personas' graph can have thousands of communities that hardly touch, and modularity at
/// resolution 1 would join them. So by default the fitted resolution is taken, if it only parts
/// those.
Grouping clusterPersonas(ScoredGraph& scored, Options options, Monitor& monitor,
                         const Workers& workers) {
  const auto run = [&](double from, double to) {
    const Monitor::Stage stage(monitor, from, to);
    return Clustering(scored, options).run(options.seed, monitor, workers);
  };
  if (options.objective.kind != ObjectiveKind::Modularity || options.objective.resolution ||
      options.fitsResolution) {
    return run(0, 1).outcome.best.communities;
  }
  const std::uint32_t ensemble = std::exchange(options.ensemble, 1);
  const double share = ensemble == 1 ? 1 : 0.5;
  Found chosen = run(0, share / 4);
  options.fitsResolution = true;
  Found fitted = run(share / 4, share);
  const auto scoreAt = [&](double resolution) {
    return makeObjective(ObjectiveKind::Modularity, scored.graph.totals, resolution);
  };
  const auto inside = [&](const Found& found) {
    return qualityOf(scoreAt(0), found.outcome.best.weights);
  };
  if (fitted.resolution > 1 && inside(fitted) >= (1 - kLoosePart) * inside(chosen)) {
    chosen = std::move(fitted);
  }
  if (ensemble == 1) return std::move(chosen.outcome.best.communities);

  scored.objective = scoreAt(chosen.resolution);
  options.fitsResolution = false;
  options.ensemble = ensemble;
  Found better = run(share, 1);
  return std::move((beats(better.outcome.best, chosen.outcome.best, {}) ? better : chosen)
                       .outcome.best.communities);
}

/// Lists each node's communities, which still have the personas' labels.
Cover listCommunities(std::span<const NodeId> firstPersona, const Grouping& found,
                      std::span<const Weight> strength) {
  Cover cover{found.count, {0}, {}, {}, {}};
  std::vector<std::uint32_t> placeOf(found.count, kNone);
  for (NodeId node = 0; node + 1 < firstPersona.size(); ++node) {
    Membership own;
    std::vector<Weight> weights;
    Weight total = 0;
    for (NodeId persona = firstPersona[node]; persona < firstPersona[node + 1]; ++persona) {
      std::uint32_t& place = placeOf[found.groupOf[persona]];
      if (place == kNone) {
        place = own.size();
        own.push_back(found.groupOf[persona]);
        weights.push_back(0);
      }
      weights[place] += strength[persona];
      total += strength[persona];
    }
    for (const std::uint32_t place : rankFalling(weights)) {
      cover.communities.push_back(own[place]);
      cover.share.push_back(total > 0 ? weights[place] / total : 1.0 / own.size());
      placeOf[own[place]] = kNone;
    }
    cover.offsets.push_back(cover.communities.size());
  }
  return cover;
}

}  // namespace

Cover overlappingLeiden(EdgeList edges, const Options& options, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  refuseNegativeWeights(edges);
  // What the objective refuses is told now, and in the caller's numbering.
  buildGraphFor(edges.copy(), options);
  Team team(options.threads);
  const Workers workers(team);
  const std::vector<NodeId> firstPersona = toPersonaGraph(edges, options, monitor, workers);

  const Monitor::Stage stage(monitor, kSplittingShare, 1);
  ScoredGraph scored = buildGraphFor(edges.copy(), options, workers);
  const Grouping found = clusterPersonas(scored, options, monitor, workers);
  const std::vector<Weight>& strength =
      (scored.given ? *scored.given : scored.graph).nodes.strength;
  Cover cover = listCommunities(firstPersona, found, strength);

  const Grouping bySize = numberBySize(cover.communities);
  Membership labelOf(found.count);
  for (std::size_t entry = 0; entry < cover.communities.size(); ++entry) {
    cover.communities[entry] = labelOf[cover.communities[entry]] = bySize.groupOf[entry];
  }
  // An edge between two communities goes with the end that it matters more to.
  cover.edgeMembership.resize(edges.edgeCount());
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    const auto [low, high] = std::minmax(edges.source[edge], edges.target[edge]);
    cover.edgeMembership[edge] =
        labelOf[found.groupOf[strength[low] <= strength[high] ? low : high]];
  }
  monitor.report(Phase::Done, 1);
  return cover;
}

}  // namespace communities
