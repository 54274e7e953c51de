#include "measures/quality.hpp"

#include "graph/aggregation.hpp"
#include "graph/build_graph.hpp"

namespace communities {

double quality(EdgeList edges, const Grouping& communities, const ObjectiveChoice& choice) {
  const ScoredGraph scored = buildScoredGraph(std::move(edges), choice);
  return qualityOf(scored.objective, scored.graph, communities.groupOf, communities.count);
}

double clusterDistance(EdgeList edges, const Grouping& communities) {
  refuseNegativeWeights(edges);
  edges.nodeSize = {};
  const Graph graph = buildGraph(std::move(edges), Simplify::DropLoopsAndRepeats);
  const NodeWeights sums = communityWeights(graph, communities.groupOf, communities.count);
  const auto [present, possible] = sumTerms(Surprise(graph.totals), sums);
  return (possible - present) + (graph.totals.weight - present);
}

}  // namespace communities
