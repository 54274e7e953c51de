#pragma once

#include <span>

#include "graph/graph.hpp"

namespace communities {

/// Where walks from some nodes end: each node's mean chance, over the root of its strength.
struct Walk {
  Buffer<NodeId> nodes;  ///< Empty if `values` is by node.
  Buffer<float> values;
  double squaredNorm = 0;

  std::size_t bytes() const {
    return nodes.size() * sizeof(NodeId) + values.size() * sizeof(float);
  }
};

/// Random walks of `steps` steps, on a graph whose nodes each have a loop of their mean edge
/// weight.
class Walker {
 public:
  Walker(const Graph& graph, std::uint32_t steps);

  /// The sources differ, and each has a neighbour.
  Walk walkFrom(std::span<const NodeId> sources);

  /// The walk from the sources of both, of which `first` has this share.
  Walk mix(const Walk& first, const Walk& second, double share);

  double squaredDistance(const Walk& first, const Walk& second);

  /// The nodes and edges that walks have read.
  double work() const { return work_; }

 private:
  bool isDense() const;
  void spread();
  void gather();
  void add(const Walk& walk, double factor);
  Walk take();

  const Graph& graph_;
  std::uint32_t steps_;
  std::vector<Weight> loops_;
  std::vector<double> inverseStrength_;
  std::vector<double> rootStrength_;
  std::vector<NodeId> allNodes_;
  std::vector<double> now_;  ///< All 0 between calls, as are the next two.
  std::vector<double> next_;
  std::vector<std::uint8_t> isReached_;
  Buffer<NodeId> reached_;  ///< Where `now_` is not 0, unless it is dense.
  NodeId reachedCount_ = 0;
  double work_ = 0;
};

}  // namespace communities
