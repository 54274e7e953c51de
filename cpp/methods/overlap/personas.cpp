// Ego-splitting (Epasto, Lattanzi and Paes Leme 2017): cluster the graph among each node's
// neighbours, without the node itself.
#include "methods/overlap/personas.hpp"

#include <algorithm>
#include <numeric>

#include "methods/clustering.hpp"
#include "support/tasks.hpp"

namespace communities {
namespace {

/// Each task needs an array over all nodes, so there are few; enough for smooth progress.
constexpr std::uint32_t kEgoTasks = 128;

/// Each edge once, in the row of its end of lower degree. No such row is longer than the square
/// root of twice the edges, so that no neighbour of a hub reads all the hub's edges.
Graph orientUpward(const Graph& graph) {
  Graph upward;
  upward.offsets = Buffer<EdgeIndex>(graph.nodeCount() + 1);
  upward.neighbors = Buffer<NodeId>(graph.neighbors.size() / 2);
  upward.weights =
      Buffer<Weight>(graph.counts.empty() && graph.weights.empty() ? 0 : upward.neighbors.size());
  EdgeIndex next = upward.offsets[0] = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    graph.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (std::pair(graph.degreeOf(other), other) < std::pair(graph.degreeOf(node), node)) return;
      if (!upward.weights.empty()) upward.weights[next] = weight;
      upward.neighbors[next++] = other;
    });
    upward.offsets[node + 1] = next;
  }
  return upward;
}

/// The edges among the neighbours, which are numbered in their order. `placeOf` is all `kNone`.
EdgeList egoNetwork(const Graph& upward, std::span<const NodeId> neighbors, Membership& placeOf) {
  EdgeList edges{.nodeCount = static_cast<NodeId>(neighbors.size())};
  for (NodeId place = 0; place < neighbors.size(); ++place) placeOf[neighbors[place]] = place;
  EdgeIndex count = 0;
  for (NodeId place = 0; place < neighbors.size(); ++place) {
    const EdgeIndex needed = count + upward.degreeOf(neighbors[place]);
    if (needed > edges.edgeCount()) edges.allocate(2 * needed, !upward.weights.empty());
    upward.forEachEdge(neighbors[place], [&](NodeId other, Weight weight) {
      edges.setEdge(count, place, placeOf[other], weight);
      count += placeOf[other] != kNone ? 1 : 0;
    });
  }
  edges.allocate(count, !upward.weights.empty());
  for (const NodeId neighbor : neighbors) placeOf[neighbor] = kNone;
  return edges;
}

/// Writes each neighbour's persona, and returns their number. A neighbour that is alone shows no
/// community of its own, and so goes with the largest.
NodeId splitAmong(EdgeList ego, const Options& options, Monitor& monitor, NodeId* personaOf) {
  if (ego.edgeCount() < 2) return 1;
  const ScoredGraph scored = buildGraphFor(std::move(ego), options);
  const Grouping groups = numberBySize(
      Clustering(scored, options).run(options.seed, monitor).outcome.best.communities.groupOf);
  if (monitor.cutShort()) return 1;
  const std::vector<NodeId> sizes = groupSizes(groups.groupOf, groups.count);
  const NodeId count =
      std::count_if(sizes.begin(), sizes.end(), [](NodeId size) { return size > 1; });
  for (const CommunityId group : groups.groupOf) *personaOf++ = group < count ? group : 0;
  return std::max(count, 1U);
}

}  // namespace

Personas splitNodes(const Graph& graph, std::uint64_t seed, Monitor& monitor,
                    const Workers& workers) {
  const Graph upward = orientUpward(graph);
  const NodeId nodeCount = graph.nodeCount();
  Personas personas{std::vector<NodeId>(nodeCount + 1, 1), Buffer<NodeId>(graph.neighbors.size())};
  std::fill(personas.ofEntry.begin(), personas.ofEntry.end(), 0);
  const std::uint32_t taskCount = std::min(kEgoTasks, nodeCount);
  runTasks(workers, monitor, taskCount, 2, [&](std::uint32_t task, Monitor& own) {
    Monitor silent = own.silent();
    Membership placeOf(nodeCount, kNone);
    Options options;
    // Every so many nodes, since hubs often have neighbouring numbers.
    for (NodeId node = task; node < nodeCount && !silent.outOfTime(); node += taskCount) {
      if (graph.degreeOf(node) < 4) continue;
      const EdgeIndex row = graph.offsets[node];
      options.seed = Random(seed, node).next();
      EdgeList ego =
          egoNetwork(upward, graph.neighbors.view().subspan(row, graph.degreeOf(node)), placeOf);
      personas.first[node + 1] =
          splitAmong(std::move(ego), options, silent, &personas.ofEntry[row]);
    }
  });
  personas.first[0] = 0;
  std::partial_sum(personas.first.begin(), personas.first.end(), personas.first.begin());
  return personas;
}

}  // namespace communities
