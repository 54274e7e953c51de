#pragma once

#include "methods/options.hpp"
#include "support/monitor.hpp"

namespace communities {

/// Each node split into one persona for each community among its neighbours.
struct Personas {
  std::vector<NodeId>
      first;  ///< Node v has those from `first[v]`, its main one, to `first[v + 1]`.
  Buffer<NodeId>
      ofEntry;  ///< For each entry of the graph's rows: whose it is, counted from `first`.
};

/// `graph` is a base graph without negative weights. Once time is up, nodes are left whole.
Personas splitNodes(const Graph& graph, std::uint64_t seed, Monitor& monitor,
                    const Workers& workers);

}  // namespace communities
