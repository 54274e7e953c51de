// Only neighbours merge, which keeps communities connected.
#include "methods/count/merging.hpp"

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "graph/disjoint_sets.hpp"
#include "graph/subgraphs.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "support/ranking.hpp"

namespace communities {
namespace {

/// Merges up to `most` nodes, each into the neighbour where that costs least, the cheapest first.
/// `ties` is the same level without negative edges, which would hide that two nodes are neighbours.
Grouping mergeCheapest(const AnyObjective& objective, const Graph& level, const Graph& ties,
                       NodeId most) {
  Membership partnerOf(level.nodeCount(), kNone);
  std::vector<double> bonds(level.nodeCount(), -kInfinity);
  std::vector<Weight> weightTo(level.nodeCount());
  for (NodeId node = 0; node < level.nodeCount(); ++node) {
    level.forEachEdge(node, [&](NodeId other, Weight weight) { weightTo[other] = weight; });
    ties.forEachEdge(node, [&](NodeId other, Weight tie) {
      if (tie <= 0) return;
      const double bond = bondOf(objective, level.nodes, node, other, weightTo[other]);
      if (partnerOf[node] != kNone && bond <= bonds[node]) return;
      partnerOf[node] = other;
      bonds[node] = bond;
    });
    level.forEachEdge(node, [&](NodeId other, Weight /*weight*/) { weightTo[other] = 0; });
  }
  DisjointSets merged(level.nodeCount());
  for (const NodeId node : rankFalling(bonds)) {
    const NodeId partner = partnerOf[node];
    if (partner == kNone) continue;
    merged.merge(node, partner);
    // What either would gain from another merge is no longer known.
    partnerOf[node] = partnerOf[partner] = kNone;
    if (--most == 0) break;
  }
  return renumber(merged.labels());
}

/// Each round makes half of the merges that are left, so the last ones are chosen one by one.
Grouping mergeDownTo(const AnyObjective& objective, const Graph& graph, Grouping communities,
                     CommunityId count) {
  Graph level = aggregate(graph, communities);
  std::optional<Graph> ties;
  if (graph.totals.hasNegativeWeights) ties = aggregate(withoutNegativeEdges(graph), communities);
  while (communities.count > count) {
    const Grouping merged =
        mergeCheapest(objective, level, ties ? *ties : level, (communities.count - count + 1) / 2);
    communities = {expand(communities.groupOf, merged.groupOf), merged.count};
    level = aggregate(level, merged);
    if (ties) ties = aggregate(*ties, merged);
  }
  return communities;
}

}  // namespace

Solution fitToCount(const AnyObjective& objective, const Graph& graph, MembershipView labels,
                    CommunityId count) {
  Grouping parts = connectedParts(graph, labels);
  if (parts.count > count) {
    parts = mergeDownTo(objective, graph, std::move(parts), count);
  } else if (parts.count < count) {
    // Each part grows again from single nodes, without the merges that would gain least.
    parts = mergeDownTo(objective, withoutEdgesBetween(graph, parts.groupOf),
                        singletons(graph.nodeCount()), count);
  }
  return evaluate(objective, graph, std::move(parts));
}

}  // namespace communities
