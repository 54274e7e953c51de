// Girvan and Newman (2002): remove the edge of highest betweenness until none is left. The splits
// on the way, read backwards, are the dendrogram.
#include "methods/dendrogram/girvan_newman.hpp"

#include <algorithm>

#include "graph/disjoint_sets.hpp"
#include "measures/edge_betweenness.hpp"
#include "measures/quality.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

/// Loads that differ by rounding alone are a tie, which the first edge wins.
constexpr double kTieMargin = 1 + 1e-10;

/// Sorts the edges by their ends, so that ties do not depend on the order they came in.
void sortByEnds(EdgeList& edges) {
  for (EdgeIndex edge = 0; !edges.directed && edge < edges.edgeCount(); ++edge) {
    if (edges.source[edge] > edges.target[edge]) std::swap(edges.source[edge], edges.target[edge]);
  }
  const Grouping sources{{edges.source.begin(), edges.source.end()}, edges.nodeCount};
  const Grouping targets{{edges.target.begin(), edges.target.end()}, edges.nodeCount};
  const Members sorted = listMembers(sources, listMembers(targets).nodes);
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    edges.source[edge] = sources.groupOf[sorted.nodes[edge]];
    edges.target[edge] = targets.groupOf[sorted.nodes[edge]];
  }
}

/// The graph while it loses its edges.
class Division {
 public:
  explicit Division(const EdgeList& edges)
      : edges_(edges),
        paths_(edges, edges.directed),
        links_(edges, false),
        counter_(edges),
        loads_(edges.edgeCount()),
        markOf_(edges.nodeCount),
        marked_(edges.nodeCount) {
    for (NodeId node = 0; node < edges.nodeCount; ++node) {
      if (markOf_[node] != 0) continue;
      updateComponentOf(node);
      ++firstComponentCount_;
    }
  }

  NodeId firstComponentCount() const { return firstComponentCount_; }

  /// Some edge must be left.
  EdgeIndex busiestEdge() const {
    EdgeIndex busiest = kNone;
    double toBeat = 0;
    for (EdgeIndex edge = 0; edge < loads_.size(); ++edge) {
      if (loads_[edge] <= toBeat) continue;
      busiest = edge;
      toBeat = loads_[edge] * kTieMargin;
    }
    return busiest;
  }

  /// Returns whether that split a component.
  bool remove(EdgeIndex edge) {
    const NodeId source = edges_.source[edge];
    const NodeId target = edges_.target[edge];
    paths_.remove(edge, source, target);
    links_.remove(edge, source, target);
    loads_[edge] = 0;
    updateComponentOf(source);
    if (markOf_[target] == mark_) return false;
    updateComponentOf(target);
    return true;
  }

  /// What the split just made adds to modularity, times 2m^2: a whole number, so ties are exact.
  double gainOfSplit() const {
    // The two parts carry the two latest marks.
    double out[2] = {};
    double in[2] = {};
    double between = 0;
    for (EdgeIndex edge = 0; edge < edges_.edgeCount(); ++edge) {
      const NodeId from = mark_ - markOf_[edges_.source[edge]];
      const NodeId to = mark_ - markOf_[edges_.target[edge]];
      if (from < 2) ++out[from];
      if (to < 2) ++in[to];
      if (from + to == 1) ++between;
    }
    const double expected = edges_.directed ? 2 * (out[0] * in[1] + out[1] * in[0])
                                            : (out[0] + in[0]) * (out[1] + in[1]);
    return expected - 2 * between * edges_.edgeCount();
  }

 private:
  /// Gives the component a new mark and new loads. No path leaves it, so all other loads hold.
  [[gnu::noinline]] void updateComponentOf(NodeId start) {
    markOf_[start] = ++mark_;
    marked_[0] = start;
    NodeId size = 1;
    for (NodeId head = 0; head < size; ++head) {
      for (const HopGraph::Arc arc : links_.arcsOf(marked_[head])) {
        loads_[arc.edge] = 0;
        if (std::exchange(markOf_[arc.to], mark_) != mark_) marked_[size++] = arc.to;
      }
    }
    for (NodeId index = 0; index < size; ++index) {
      counter_.addPathsFrom(marked_[index], paths_, loads_);
    }
  }

  const EdgeList& edges_;
  HopGraph paths_;
  HopGraph links_;  ///< Without direction, which components ignore.
  PathCounter counter_;
  std::vector<double> loads_;
  std::vector<NodeId> markOf_;
  Buffer<NodeId> marked_;
  NodeId mark_ = 0;
  NodeId firstComponentCount_ = 0;
};

/// `joins` holds an edge between the two clusters of each merge.
Dendrogram dendrogramOf(const EdgeList& edges, std::span<const EdgeIndex> joins) {
  Dendrogram dendrogram{std::vector<NodeId>(joins.size()), std::vector<NodeId>(joins.size())};
  DisjointSets clusters(edges.nodeCount + joins.size());
  for (NodeId merge = 0; merge < joins.size(); ++merge) {
    const NodeId first = clusters.find(edges.source[joins[merge]]);
    const NodeId second = clusters.find(edges.target[joins[merge]]);
    dendrogram.left[merge] = std::min(first, second);
    dendrogram.right[merge] = std::max(first, second);
    clusters.merge(first, edges.nodeCount + merge);
    clusters.merge(second, edges.nodeCount + merge);
  }
  return dendrogram;
}

void checkGraph(const EdgeList& edges) {
  if (!edges.weight.empty()) {
    fail(ErrorCode::InvalidGraph,
         {"The graph has weight, but girvanNewman counts hops. Leave weight out, or use leiden."});
  }
  if (edges.edgeCount() > kMaxGirvanNewmanEdges) {
    fail(ErrorCode::TooLarge,
         {"The graph has ", edges.edgeCount(), " edges, but girvanNewman takes at most ",
          kMaxGirvanNewmanEdges, ", as its time grows with the cube of the size. Use leiden."});
  }
}

}  // namespace

DividedGraph girvanNewman(EdgeList edges, std::optional<double> count, Monitor& monitor) {
  checkGraph(edges);
  monitor.report(Phase::Build, 0);
  sortByEnds(edges);
  Division division(edges);
  const NodeId nodeCount = edges.nodeCount;
  if (count) checkCount(*count, division.firstComponentCount(), nodeCount);

  std::vector<EdgeIndex> joins(nodeCount - division.firstComponentCount());
  auto merges = static_cast<NodeId>(joins.size());
  NodeId bestMerges = merges;
  double gainSinceBest = 0;
  double removed = 0;
  for (; merges > 0; ++removed) {
    monitor.report(Phase::Move, removed / edges.edgeCount());
    const EdgeIndex edge = division.busiestEdge();
    if (!division.remove(edge)) continue;
    joins[--merges] = edge;
    gainSinceBest += division.gainOfSplit();
    if (gainSinceBest > 0) {
      bestMerges = merges;
      gainSinceBest = 0;
    }
  }

  Dendrogram dendrogram = dendrogramOf(edges, joins);
  Result cut =
      resultOf(cutDendrogram(dendrogram, nodeCount, count.value_or(nodeCount - bestMerges)));
  cut.quality = cut.modularity = quality(std::move(edges), {cut.membership, cut.count}, {});
  cut.stats = {.iterations = 1, .passes = removed};
  cut.converged = true;
  monitor.report(Phase::Done, 1);
  return {std::move(cut), std::move(dendrogram)};
}

}  // namespace communities
