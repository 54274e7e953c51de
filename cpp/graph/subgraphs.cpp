#include "graph/subgraphs.hpp"

#include "graph/disjoint_sets.hpp"

namespace communities {

std::vector<EdgeList> inducedGraphs(const EdgeList& edges, const Members& groups) {
  std::vector<EdgeList> graphs(groups.offsets.size() - 1);
  Membership groupOf(edges.nodeCount, kNone);
  Membership numberOf(edges.nodeCount);
  for (CommunityId group = 0; group < graphs.size(); ++group) {
    EdgeList& graph = graphs[group];
    graph.directed = edges.directed;
    graph.nodeSize.resize(edges.nodeSize.empty() ? 0 : groups.of(group).size());
    for (const NodeId node : groups.of(group)) {
      if (!edges.nodeSize.empty()) graph.nodeSize[graph.nodeCount] = edges.nodeSize[node];
      groupOf[node] = group;
      numberOf[node] = graph.nodeCount++;
    }
  }

  const auto groupAround = [&](EdgeIndex edge) {
    const CommunityId group = groupOf[edges.source[edge]];
    return group == groupOf[edges.target[edge]] ? group : kNone;
  };
  std::vector<EdgeIndex> counts(graphs.size());
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    if (const CommunityId group = groupAround(edge); group != kNone) ++counts[group];
  }
  for (CommunityId group = 0; group < graphs.size(); ++group) {
    graphs[group].allocate(std::exchange(counts[group], 0), !edges.weight.empty());
  }
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    const CommunityId group = groupAround(edge);
    if (group == kNone) continue;
    graphs[group].setEdge(counts[group]++, numberOf[edges.source[edge]],
                          numberOf[edges.target[edge]], edges.weightOf(edge));
  }
  return graphs;
}

Graph withoutEdgesBetween(const Graph& graph, MembershipView regionOf) {
  Graph cut{Buffer<EdgeIndex>(graph.nodeCount() + 1),
            Buffer<NodeId>(graph.neighbors.size()),
            Buffer<Count>(graph.counts.size()),
            Buffer<Weight>(graph.weights.size()),
            graph.nodes,
            graph.totals};
  EdgeIndex kept = cut.offsets[0] = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    for (EdgeIndex entry = graph.offsets[node]; entry < graph.offsets[node + 1]; ++entry) {
      cut.neighbors[kept] = graph.neighbors[entry];
      if (!graph.counts.empty()) cut.counts[kept] = graph.counts[entry];
      if (!graph.weights.empty()) cut.weights[kept] = graph.weights[entry];
      kept += regionOf[graph.neighbors[entry]] == regionOf[node] ? 1 : 0;
    }
    cut.offsets[node + 1] = kept;
  }
  cut.neighbors.shrink(kept);
  return cut;
}

Graph PartCutter::cut(std::span<const NodeId> nodes) {
  EdgeIndex entries = 0;
  for (NodeId place = 0; place < nodes.size(); ++place) {
    placeOf_[nodes[place]] = place;
    entries += graph_.degreeOf(nodes[place]);
  }
  Graph part{Buffer<EdgeIndex>(nodes.size() + 1),
             Buffer<NodeId>(entries),
             Buffer<Count>(graph_.counts.empty() ? 0 : entries),
             Buffer<Weight>(graph_.weights.empty() ? 0 : entries),
             selectNodes(graph_.nodes, nodes),
             graph_.totals};
  EdgeIndex kept = part.offsets[0] = 0;
  for (NodeId place = 0; place < nodes.size(); ++place) {
    const NodeId node = nodes[place];
    for (EdgeIndex entry = graph_.offsets[node]; entry < graph_.offsets[node + 1]; ++entry) {
      part.neighbors[kept] = placeOf_[graph_.neighbors[entry]];
      if (!graph_.counts.empty()) part.counts[kept] = graph_.counts[entry];
      if (!graph_.weights.empty()) part.weights[kept] = graph_.weights[entry];
      kept += part.neighbors[kept] != kNone ? 1 : 0;
    }
    part.offsets[place + 1] = kept;
  }
  part.neighbors.shrink(kept);
  for (const NodeId node : nodes) placeOf_[node] = kNone;
  return part;
}

Grouping connectedComponents(const EdgeList& edges) {
  DisjointSets components(edges.nodeCount);
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    if (edges.weightOf(edge) != 0) components.merge(edges.source[edge], edges.target[edge]);
  }
  return numberBySize(components.labels());
}

}  // namespace communities
