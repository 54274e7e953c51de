// The new ids follow a tour round a spanning forest, so that every subtree gets a run of them. Most
// edges lie inside communities, and thus so do most of the forest's. It is made from two edges of
// each node, which needs no rows: they can then be built once, under the new ids.
#include "graph/locality.hpp"

#include "graph/disjoint_sets.hpp"
#include "support/pieces.hpp"

namespace communities {
namespace {

/// On fewer nodes, a record for each stays in the cache wherever it lies.
constexpr NodeId kNodesWorthRenumbering = 32'768;

/// The labels of ids this near lie on one page of memory.
constexpr NodeId kNear = 1024;

/// Trees with fewer nodes than this, in the mean, hold too little of their surroundings.
constexpr NodeId kLeastTreeSize = 8;

/// Marks an entry that holds a new id, and no longer a successor.
constexpr NodeId kIsNumbered = 0x8000'0000;

/// For each node the least `id ^ mask` among its neighbours, or `kNone`.
Membership leastNeighbors(const EdgeList& edges, NodeId mask) {
  Membership least(edges.nodeCount, kNone);
  forEachIndex(0, edges.edgeCount(),
               [of = least.data(), sources = edges.source.data(), targets = edges.target.data(),
                weights = edges.weight.data(), mask](EdgeIndex edge) {
                 const NodeId source = sources[edge];
                 const NodeId target = targets[edge];
                 if (source == target || (weights != nullptr && weights[edge] == 0)) return;
                 of[source] = std::min(of[source], target ^ mask);
                 of[target] = std::min(of[target], source ^ mask);
               });
  return least;
}

/// Joins the rings in `next`, which start as single nodes, until each runs round one tree.
void tourForest(const EdgeList& edges, Membership& next) {
  DisjointSets trees(edges.nodeCount);
  for (const NodeId mask : {NodeId{0}, ~kIsNumbered}) {
    const Membership least = leastNeighbors(edges, mask);
    NodeId treeCount = 0;
    forEachIndex(0, edges.nodeCount, [&](NodeId node) {
      if (least[node] == kNone) return;
      const NodeId neighbor = least[node] ^ mask;
      const NodeId own = trees.find(node);
      const NodeId other = trees.find(neighbor);
      if (own == other) {
        ++treeCount;
        return;
      }
      trees.merge(std::max(own, other), std::min(own, other));
      // This opens both rings at the edge, and makes them one.
      std::swap(next[node], next[neighbor]);
    });
    if (treeCount * kLeastTreeSize < edges.nodeCount) break;
  }
}

}  // namespace

bool lacksLocality(const EdgeList& edges) {
  if (edges.nodeCount < kNodesWorthRenumbering) return false;
  int lead = 0;
  forEachIndex(
      0, edges.edgeCount(),
      [&lead, sources = edges.source.data(), targets = edges.target.data()](EdgeIndex edge) {
        lead += sources[edge] - targets[edge] + kNear > 2 * kNear ? 1 : -1;
      });
  return lead > 0;
}

Membership renumberForLocality(EdgeList& edges, const Workers& workers) {
  // The rows will grow out of `target`. Ids that were allocated just behind it would force a copy.
  edges.target.resize(2 * edges.source.size());
  Membership idOf = singletons(edges.nodeCount).groupOf;
  edges.target.shrink(edges.source.size());
  tourForest(edges, idOf);
  NodeId count = 0;
  for (NodeId first = 0; first < edges.nodeCount; ++first) {
    for (NodeId node = first; idOf[node] < kIsNumbered;) {
      node = std::exchange(idOf[node], kIsNumbered + count++);
    }
    idOf[first] -= kIsNumbered;
  }
  const auto rewrite = [&](Buffer<NodeId>& ends) {
    forEachIndex(0, ends.size(), [ids = ends.data(), newIds = idOf.data()](EdgeIndex at) {
      ids[at] = newIds[ids[at]];
    });
  };
  workers.both([&] { rewrite(edges.source); }, [&] { rewrite(edges.target); });
  return idOf;
}

}  // namespace communities
