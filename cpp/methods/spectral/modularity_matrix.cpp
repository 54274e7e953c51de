#include "methods/spectral/modularity_matrix.hpp"

namespace communities {
namespace {

/// As a share of the group's strength.
constexpr double kRoundingOfGain = 1e-10;

}  // namespace

ModularityMatrix::ModularityMatrix(const Graph& group, Weight strength)
    : group_(group),
      // Without direction, half of a node's strength leaves and half arrives.
      scale_((group.totals.directed ? 2 : 0.5) / strength),
      out_(group.totals.directed ? group.nodes.outStrength : group.nodes.strength),
      in_(group.totals.directed ? group.nodes.inStrength : group.nodes.strength),
      rowSums_(group.nodeCount()) {
  std::vector<double> sums(group.nodeCount());
  multiply(std::vector<double>(group.nodeCount(), 1), sums);
  rowSums_ = std::move(sums);
}

[[gnu::noinline]] void ModularityMatrix::multiply(std::span<const double> vector,
                                                  std::span<double> product) const {
  double out = 0;
  double in = 0;
  for (NodeId node = 0; node < vector.size(); ++node) {
    out += out_[node] * vector[node];
    in += in_[node] * vector[node];
  }
  out *= scale_;
  in *= scale_;
  group_.withAdjacency([&](const auto adjacency) {
    for (NodeId node = 0; node < vector.size(); ++node) {
      double sum = -(out_[node] * in + in_[node] * out) - rowSums_[node] * vector[node];
      adjacency.forEachEdge(node,
                            [&](NodeId other, Weight weight) { sum += weight * vector[other]; });
      product[node] = sum;
    }
  });
}

double ModularityMatrix::gainOf(std::span<const double> signs) const {
  std::vector<double> product(signs.size());
  multiply(signs, product);
  double gain = 0;
  double strength = 0;
  for (NodeId node = 0; node < signs.size(); ++node) {
    gain += signs[node] * product[node] / 4;
    strength += group_.nodes.strength[node];
  }
  return gain > kRoundingOfGain * strength ? gain : 0;
}

}  // namespace communities
