// A `Graph` merges the two directions of a pair. So each community is built as two nodes, one that
// its edges leave and one that they reach: merging repeats then keeps directions and loops apart.
#include "measures/community_graph.hpp"

#include <cmath>

#include "graph/build_graph.hpp"
#include "measures/used_labels.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

Graph buildTwoSided(EdgeList edges, const Grouping& communities) {
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    CommunityId from = communities.groupOf[edges.source[edge]];
    CommunityId to = communities.groupOf[edges.target[edge]];
    if (!edges.directed && from > to) std::swap(from, to);
    edges.source[edge] = from;
    edges.target[edge] = communities.count + to;
  }
  edges.nodeCount = 2 * communities.count;
  edges.nodeSize = {};
  edges.directed = false;
  return buildGraph(std::move(edges));
}

double finiteSum(double sum, const char* field, CommunityId label) {
  if (std::isfinite(sum)) return sum;
  fail(ErrorCode::InvalidGraph,
       {field, " adds up to more than a number can hold in community ", label, "."});
}

}  // namespace

EdgeList communityGraph(EdgeList edges, MembershipView labels) {
  const UsedLabels used = rankLabels(labels);
  EdgeList coarse;
  coarse.nodeCount = used.bound;
  coarse.directed = edges.directed;
  coarse.nodeSize = Buffer<double>(used.bound);
  std::fill(coarse.nodeSize.begin(), coarse.nodeSize.end(), 0);
  for (NodeId node = 0; node < edges.nodeCount; ++node) {
    double& size = coarse.nodeSize[labels[node]];
    const double added = edges.nodeSize.empty() ? 1 : edges.nodeSize[node];
    size = finiteSum(size + added, "nodeSize", labels[node]);
  }

  const CommunityId count = used.ranks.count;
  const Graph sides = buildTwoSided(std::move(edges), used.ranks);
  const EdgeIndex edgeCount = sides.offsets[count];
  coarse.source = Buffer<NodeId>(edgeCount);
  coarse.target = Buffer<NodeId>(edgeCount);
  coarse.weight = Buffer<Weight>(edgeCount);
  for (CommunityId from = 0; from < count; ++from) {
    const CommunityId label = used.labelOf[from];
    for (EdgeIndex edge = sides.offsets[from]; edge < sides.offsets[from + 1]; ++edge) {
      coarse.source[edge] = label;
      coarse.target[edge] = used.labelOf[sides.neighbors[edge] - count];
      coarse.weight[edge] = finiteSum(sides.weightAt(edge) * sides.totals.unit, "weight", label);
    }
  }
  return coarse;
}

}  // namespace communities
