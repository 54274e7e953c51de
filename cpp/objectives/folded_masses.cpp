#include "objectives/folded_masses.hpp"

#include "graph/edge_list.hpp"
#include "graph/grouping.hpp"
#include "graph/weight_tally.hpp"

namespace communities {
namespace {

/// A sweep that reads fewer masses takes only milliseconds.
constexpr double kMassesWorthFolding = 1e6;

/// A mass is looked up by a search, which takes as long as so many entries of a row.
constexpr double kEntriesPerMass = 2;

/// The folded rows take 12 bytes an entry, and making them may cost as much as so many sweeps.
constexpr double kMostEntries = 4e7;
constexpr double kSweepsForFolding = 20;

/// An upper bound on the folded rows' entries, or 0 if folding does not pay.
double entriesIfCheaper(const Graph& graph, const Members& byLayer) {
  double massesRead = 0;
  double pairs = 0;
  double entries = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    double partners = graph.degreeOf(node);
    for (const Mass& mass : graph.nodes.masses.of(node)) partners += byLayer.of(mass.layer).size();
    graph.forEachEdge(node, [&](NodeId other, Weight /*weight*/) {
      massesRead +=
          std::min(graph.nodes.masses.of(node).size(), graph.nodes.masses.of(other).size());
    });
    pairs += partners;
    entries += std::min<double>(partners, graph.nodeCount());
  }
  const bool pays = massesRead > kMassesWorthFolding && entries < kEntriesPerMass * massesRead &&
                    pairs < kSweepsForFolding * massesRead;
  return pays && entries <= kMostEntries ? entries : 0;
}

}  // namespace

void foldMassesIfCheaper(Graph& graph) {
  MassTable& table = graph.nodes.masses;
  const NodeId nodeCount = graph.nodeCount();
  // A negative layer's masses attract, and as edges they would connect nodes that none joins. And
  // with a mass or two a node, nothing is saved.
  if (graph.totals.hasNegativeWeights || table.masses.size() <= 2 * nodeCount) return;
  Membership layerOf(table.masses.size());
  Membership ownerOf(table.masses.size());
  for (NodeId node = 0; node < nodeCount; ++node) {
    for (std::uint32_t place = table.offsets[node]; place < table.offsets[node + 1]; ++place) {
      layerOf[place] = table.masses[place].layer;
      ownerOf[place] = node;
    }
  }
  const CommunityId layerCount = largestId(layerOf) + 1;
  const Members byLayer = listMembers({std::move(layerOf), layerCount});
  const auto room = static_cast<EdgeIndex>(entriesIfCheaper(graph, byLayer));
  if (room == 0) return;

  struct Record {
    Weight tally;
  };
  std::vector<Record> records(nodeCount);
  Buffer<NodeId> reached(nodeCount + table.masses.size());
  Buffer<EdgeIndex> offsets(nodeCount + 1);
  Buffer<NodeId> neighbors(room + 1);
  Buffer<Weight> weights(room + 1);
  graph.nodes.inner.resize(nodeCount);
  EdgeIndex length = offsets[0] = 0;
  for (NodeId node = 0; node < nodeCount; ++node) {
    WeightTally tally(records.data(), reached.data());
    for (const Mass& own : table.of(node)) {
      for (const NodeId place : byLayer.of(own.layer)) {
        const Mass& mass = table.masses[place];
        tally.add(ownerOf[place], -(own.out * mass.in + own.in * mass.out));
      }
    }
    graph.nodes.inner[node] += tally.take(node) / 2;
    graph.forEachEdge(node, [&](NodeId other, Weight weight) { tally.add(other, weight); });
    for (const NodeId other : tally.reached()) {
      neighbors[length] = other;
      weights[length] = tally.take(other);
      length += weights[length] != 0 ? 1 : 0;
    }
    offsets[node + 1] = length;
  }
  neighbors.shrink(length);
  weights.shrink(length);
  graph.offsets = std::move(offsets);
  graph.neighbors = std::move(neighbors);
  graph.weights = std::move(weights);
  graph.totals.hasNegativeWeights = true;
  table = {std::vector<std::uint32_t>(nodeCount + 1), {}};
}

}  // namespace communities
