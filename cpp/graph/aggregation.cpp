// The aggregation phase (Blondel et al. 2008): tally each group's edges by the group they reach.
#include "graph/aggregation.hpp"

#include <algorithm>

#include "graph/row_warming.hpp"
#include "graph/weight_tally.hpp"

namespace communities {
namespace {

/// How long the coarse rows will be is not known, and their bound is several times too high. So
/// room is first made for this share of the bound, and then for what that sample predicts.
constexpr double kSampleShare = 1.0 / 32;
constexpr double kPredictionMargin = 1.25;
constexpr EdgeIndex kLeastRoom = 4096;

/// Groups between two calls: see support/pieces.hpp.
constexpr CommunityId kGroupsInPiece = 128;

/// The coarse rows of some consecutive groups.
template <class Sum>
struct Rows {
  Buffer<NodeId> neighbors;
  Buffer<Sum> weights;
  EdgeIndex length = 0;
  double fineEntries = 0;  ///< Those of all its groups' members, or an estimate.
  EdgeIndex fineEntriesRead = 0;

  void resize(EdgeIndex room) {
    neighbors.resize(room);
    weights.resize(room);
  }

  [[gnu::noinline]] void makeRoom(EdgeIndex needed) {
    const double share = length == 0 ? kSampleShare : kPredictionMargin * needed / fineEntriesRead;
    const double predicted = std::min(share, 1.0) * fineEntries;
    resize(std::max({predicted, needed + needed / 8.0, std::min<double>(kLeastRoom, fineEntries)}));
  }
};

/// One thread's means to write rows.
template <class Sum>
class RowWriter {
 public:
  RowWriter(const Graph& graph, const Adjacency<Sum>& adjacency, const Grouping& groups,
            const Members& members, Graph& coarse)
      : adjacency_(adjacency),
        groupOf_(groups.groupOf.data()),
        members_(members),
        coarse_(coarse),
        records_(groups.count),
        // A group whose weights cancel is listed again.
        reached_(1 + (graph.totals.hasNegativeWeights ? graph.neighbors.size() : groups.count)) {}

  /// The offsets that it writes count from the start of `rows`.
  [[gnu::noinline]] void write(CommunityId first, CommunityId end, Rows<Sum>& rows) {
    const Adjacency<Sum> adjacency = adjacency_;
    const std::span<const NodeId> nodes = members_.nodes;
    NodeId position = members_.offsets[first];
    for (CommunityId group = first; group < end; ++group) {
      WeightTally tally(records_.data(), reached_.data());
      EdgeIndex entriesRead = 0;
      for (const NodeId groupEnd = members_.offsets[group + 1]; position < groupEnd; ++position) {
        warmRowsAhead(adjacency, nodes, position, {groupOf_, nodes.size()});
        entriesRead += adjacency.neighborsOf(nodes[position]).size();
        tally.add(adjacency, nodes[position],
                  [labels = groupOf_](NodeId node) { return labels[node]; });
      }
      rows.fineEntriesRead += entriesRead;
      coarse_.offsets[group] = rows.length;
      coarse_.nodes.inner[group] += tally.take(group) * 0.5;
      append(tally, rows);
    }
  }

 private:
  struct Record {
    Sum tally;
  };

  [[gnu::always_inline]] static void append(WeightTally<Record>& tally, Rows<Sum>& rows) {
    EdgeIndex entry = rows.length;
    const EdgeIndex needed = entry + tally.reached().size();
    if (needed > rows.neighbors.size()) rows.makeRoom(needed);
    NodeId* const neighbors = rows.neighbors.data();
    Sum* const weights = rows.weights.data();
    for (const CommunityId other : tally.reached()) {
      const Sum weight = tally.take(other);
      neighbors[entry] = other;
      weights[entry] = weight;
      entry += weight != 0 ? 1 : 0;
    }
    rows.length = entry;
  }

  Adjacency<Sum> adjacency_;
  const CommunityId* groupOf_;
  const Members& members_;
  Graph& coarse_;
  std::vector<Record> records_;
  Buffer<CommunityId> reached_;
};

/// Joins the rows that threads wrote apart. Those of slice i start with the group `firsts[i]`.
template <class Sum>
Rows<Sum> concatenate(const std::vector<Rows<Sum>>& slices, std::span<const CommunityId> firsts,
                      Buffer<EdgeIndex>& offsets, const Workers& workers) {
  Rows<Sum> all;
  std::vector<EdgeIndex> starts(slices.size());
  for (std::size_t slice = 0; slice < slices.size(); ++slice) {
    starts[slice] = std::exchange(all.length, all.length + slices[slice].length);
  }
  all.resize(all.length);
  workers.forEachSlice(slices.size(), slices.size(), [&](Slice slice, std::uint32_t) {
    const Rows<Sum>& rows = slices[slice.index];
    const EdgeIndex start = starts[slice.index];
    std::copy_n(rows.neighbors.data(), rows.length, all.neighbors.data() + start);
    std::copy_n(rows.weights.data(), rows.length, all.weights.data() + start);
    for (CommunityId group = firsts[slice.index]; group < firsts[slice.index + 1]; ++group) {
      offsets[group] += start;
    }
  });
  return all;
}

template <class Sum>
[[gnu::noinline]] void writeRows(const Graph& graph, const Adjacency<Sum>& adjacency,
                                 const Grouping& groups, const Members& members,
                                 const Workers& workers, Graph& coarse) {
  const std::uint32_t sliceCount = workers.balancedSlices();
  // Slices are of the nodes, to be of equal cost; a group goes to the slice where it starts.
  std::vector<CommunityId> firsts(sliceCount + 1, groups.count);
  Workers().forEachSlice(graph.nodeCount(), sliceCount, [&](Slice slice, std::uint32_t) {
    firsts[slice.index] = members.firstGroupFrom(slice.begin);
  });

  coarse.offsets = Buffer<EdgeIndex>(groups.count + 1);
  std::vector<Rows<Sum>> slices(sliceCount);
  PerWorker<RowWriter<Sum>> writers(workers);
  workers.forEachSlice(sliceCount, sliceCount, [&](Slice slice, std::uint32_t worker) {
    RowWriter<Sum>& writer = writers.of(worker, graph, adjacency, groups, members, coarse);
    Rows<Sum> rows;
    rows.fineEntries = 1.0 * graph.neighbors.size() / sliceCount;
    for (CommunityId group = firsts[slice.index], end = firsts[slice.index + 1]; group < end;
         group += kGroupsInPiece) {
      writer.write(group, std::min(end, group + kGroupsInPiece), rows);
    }
    rows.resize(rows.length);
    slices[slice.index] = std::move(rows);
  });
  Rows<Sum> all = workers.areSeveral() ? concatenate(slices, firsts, coarse.offsets, workers)
                                       : std::move(slices[0]);
  coarse.offsets[groups.count] = all.length;
  coarse.neighbors = std::move(all.neighbors);
  coarse.setEdgeWeights(std::move(all.weights));
}

}  // namespace

Graph aggregate(const Graph& graph, const Grouping& groups, const Workers& allWorkers) {
  const Workers workers = allWorkers.forEdges(graph.neighbors.size());
  Graph coarse;
  coarse.totals = graph.totals;
  Members members;
  workers.both([&] { members = listMembers(groups); },
               [&] { coarse.nodes = sumByGroup(graph.nodes, groups.groupOf, groups.count); });
  graph.withAdjacency(
      [&](auto adjacency) { writeRows(graph, adjacency, groups, members, workers, coarse); });
  return coarse;
}

NodeWeights communityWeights(const Graph& graph, MembershipView groupOf, CommunityId groupCount,
                             const Workers& allWorkers) {
  const Workers workers = allWorkers.forEdges(graph.neighbors.size());
  NodeWeights groups = sumByGroup(graph.nodes, groupOf, groupCount);
  // Threads leave the sums to the caller, since their order must not depend on who did what.
  Buffer<Weight> byNode(workers.areSeveral() ? graph.nodeCount() : 0);
  workers.forEachSlice(
      graph.nodeCount(), workers.balancedSlices(), [&](Slice slice, std::uint32_t) {
        graph.withAdjacency([&](auto adjacency) {
          for (NodeId node = slice.begin; node < slice.end; ++node) {
            const Weight inside = adjacency.weightTo(node, groupOf.data(), groupOf[node]) * 0.5;
            if (workers.areSeveral()) {
              byNode[node] = inside;
            } else {
              groups.inner[groupOf[node]] += inside;
            }
          }
        });
      });
  for (NodeId node = 0; node < byNode.size(); ++node) groups.inner[groupOf[node]] += byNode[node];
  return groups;
}

}  // namespace communities
