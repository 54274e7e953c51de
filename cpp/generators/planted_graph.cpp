#include "generators/planted_graph.hpp"

#include "support/error.hpp"

namespace communities {
namespace {

void checkLimit(double count, std::uint32_t limit, const char* unit) {
  if (count <= limit) return;
  fail(ErrorCode::TooLarge,
       {"The graph would have ", count, " ", unit, ", but the limit is ", limit, "."});
}

}  // namespace

PlantedGraphBuilder::PlantedGraphBuilder(double nodeCount, double maxEdgeCount) {
  checkLimit(nodeCount, kMaxNodes, "nodes");
  checkLimit(maxEdgeCount, kMaxEdges, "edges");
  edges_.nodeCount = static_cast<NodeId>(nodeCount);
  edges_.source = Buffer<NodeId>(static_cast<EdgeIndex>(maxEdgeCount));
  edges_.target = Buffer<NodeId>(edges_.source.size());
}

PlantedGraph PlantedGraphBuilder::finish(Membership truth) {
  edges_.source.shrink(edgeCount_);
  edges_.target.shrink(edgeCount_);
  return {std::move(edges_), std::move(truth)};
}

PlantedGraph PlantedGraphBuilder::finishInBlocks(NodeId size) {
  Membership truth(nodeCount());
  for (NodeId node = 0; node < nodeCount(); ++node) truth[node] = node / size;
  return finish(std::move(truth));
}

}  // namespace communities
