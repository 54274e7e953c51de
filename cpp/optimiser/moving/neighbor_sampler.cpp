// Walker's alias method (1977): level the weights of a node's edges by topping up each light one
// from one heavy one.
#include "optimiser/moving/neighbor_sampler.hpp"

#include <algorithm>

namespace communities {

NeighborSampler::NeighborSampler(const Graph& graph, bool byWeight) : graph_(graph) {
  if (!byWeight || (graph.counts.empty() && graph.weights.empty())) return;
  slots_ = Buffer<Slot>(graph.neighbors.size());
  std::vector<double> shares;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) fillSlots(node, shares);
}

void NeighborSampler::fillSlots(NodeId node, std::vector<double>& shares) {
  const EdgeIndex first = graph_.offsets[node];
  const EdgeIndex degree = graph_.degreeOf(node);
  shares.resize(degree);
  Weight total = 0;
  for (EdgeIndex edge = 0; edge < degree; ++edge) {
    slots_[first + edge] = {1, first + edge};
    total += shares[edge] = std::max(graph_.weightAt(first + edge), 0.0);
  }
  if (total == 0) return;
  for (double& share : shares) share = share / total * degree;

  const auto nextHeavy = [&](EdgeIndex edge) {
    while (edge < degree && shares[edge] < 1) ++edge;
    return edge;
  };
  EdgeIndex heavy = nextHeavy(0);
  for (EdgeIndex scanned = 0; scanned < degree; ++scanned) {
    // A donor that turns light is topped up at once if the scan has passed it, and else in turn.
    for (EdgeIndex light = scanned; light <= scanned && shares[light] < 1 && heavy < degree;) {
      slots_[first + light] = {static_cast<float>(shares[light]), first + heavy};
      shares[heavy] -= 1 - shares[light];
      light = heavy;
      heavy = nextHeavy(heavy);
    }
  }
}

}  // namespace communities
