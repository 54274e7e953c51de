#include "live/snapshot.hpp"

#include "objectives/scored_graph.hpp"

namespace communities::live {

EdgeList graphOf(const State& state, bool withResidues) {
  const std::vector<NodeId> nodes = state.roster.nodes();
  EdgeList edges;
  edges.directed = state.rows.isDirected();
  Membership numberOf(state.room);
  std::vector<double> sizes;
  for (const NodeId node : nodes) {
    numberOf[node] = edges.nodeCount++;
    sizes.push_back(state.ledger.nodes().size[node]);
  }
  if (std::any_of(sizes.begin(), sizes.end(), [](double size) { return size != 1; })) {
    edges.nodeSize = Buffer<double>::copyOf(sizes);
  }

  const auto forEachEdge = [&](auto visit) {
    state.rows.forEachEdge(visit);
    if (withResidues) state.rows.forEachResidue(visit);
  };
  EdgeIndex count = 0;
  bool weighted = false;
  forEachEdge([&](NodeId, NodeId, Weight weight) {
    ++count;
    weighted |= weight != 1;
  });
  edges.allocate(std::exchange(count, 0), weighted);
  forEachEdge([&](NodeId source, NodeId target, Weight weight) {
    edges.setEdge(count++, numberOf[source], numberOf[target], weight);
  });
  return edges;
}

Result resultOf(const State& state) {
  Result result;
  result.membership = expand(state.roster.nodes(), state.labelsByNode());
  result.count = state.roster.count();
  if (result.count > 0) {
    result.sizes = groupSizes(result.membership, largestId(result.membership) + 1);
  }
  result.quality = state.ledger.quality();
  result.modularity = plainModularity(state.ledger.totals(), state.ledger.communities());
  result.resolution = state.ledger.resolution();
  return result;
}

}  // namespace communities::live
