#pragma once

#include "objectives/scored_graph.hpp"

namespace communities {

/// One of several graphs on shared nodes.
struct Layer {
  EdgeList edges;
  Membership nodeOf;  ///< The shared node that each of its own nodes is; no two are the same.
  double weight = 1;
  double resolution = 1;
};

/// Leaves out the nodes without an edge, which modularity does not see, in a time that follows the
/// edges. An empty `nodeOf` stands for each node's own number.
void dropBareNodes(Layer& layer);

/// Sums the layers into one graph, with the objective `Layered` for modularity or CPM. `frame`
/// gives the shared nodes, and undirected edges that no layer expects.
ScoredGraph buildLayeredGraph(std::span<const Layer> layers, EdgeList frame, ObjectiveKind kind,
                              const Workers& workers);

/// The same for signed modularity at resolution 1.
ScoredGraph buildSignedGraph(EdgeList edges, const Workers& workers);

}  // namespace communities
