// Communities of several graphs at once. The objective is modularity or CPM, and `options` holds no
// start, no size bounds and no resolution: each layer has its own.
#pragma once

#include "methods/options.hpp"
#include "methods/result.hpp"
#include "objectives/layered_graph.hpp"
#include "support/monitor.hpp"

namespace communities {

/// One partition of the `nodeCount` nodes that the layers share.
Result leidenMultiplex(std::vector<Layer> layers, NodeId nodeCount, const Options& options,
                       Monitor& monitor);

/// How a node is tied to itself at a later time.
struct Coupling {
  double weight = 1;
  /// Whether a link also crosses slices that lack the node.
  bool bridges = false;
};

/// A partition of each slice, with shared labels. The membership holds the slices' nodes in turn.
Result leidenTemporal(std::vector<Layer> slices, NodeId nodeCount, Coupling coupling,
                      const Options& options, Monitor& monitor);

}  // namespace communities
