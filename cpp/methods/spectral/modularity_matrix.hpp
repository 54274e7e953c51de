#pragma once

#include "graph/graph.hpp"

namespace communities {

/// The modularity matrix of one group (Newman 2006; with direction, Leicht and Newman 2008). It is
/// the edges less a product of strengths, so it multiplies a vector without ever being formed.
class ModularityMatrix {
 public:
  /// `strength` is that of all nodes of the whole graph.
  ModularityMatrix(const Graph& group, Weight strength);

  void multiply(std::span<const double> vector, std::span<double> product) const;

  /// Of the cut between the signs, in units of edge weight; 0 if it is no more than rounding.
  double gainOf(std::span<const double> signs) const;

 private:
  const Graph& group_;
  double scale_;
  const std::vector<Weight>& out_;
  const std::vector<Weight>& in_;
  /// Taken off the diagonal, so that leaving the group whole scores 0.
  std::vector<double> rowSums_;
};

}  // namespace communities
