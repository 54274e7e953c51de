#pragma once

#include <optional>

#include "graph/edge_list.hpp"
#include "graph/grouping.hpp"
#include "objectives/any_objective.hpp"
#include "support/workers.hpp"

namespace communities {

struct ObjectiveChoice {
  ObjectiveKind kind = ObjectiveKind::Modularity;
  std::optional<double> resolution;  ///< 1 by default, but CPM has no default.
};

/// A graph in the form that an objective is defined on, with that objective.
struct ScoredGraph {
  Graph graph;
  AnyObjective objective;
  /// The graph as given, where the objective had its edges dropped or weighed anew.
  std::optional<Graph> given;
};

/// Throws where the objective is not defined on these edges.
ScoredGraph buildScoredGraph(EdgeList edges, const ObjectiveChoice& choice,
                             const Workers& workers = {});

/// `kNone` if there is none.
EdgeIndex firstNegativeEdge(const EdgeList& edges);

/// Throws, with a pointer to the objectives that take them, if there are negative weights.
void refuseNegativeWeights(const EdgeList& edges);

/// Modularity at resolution 1 of the communities of a graph; NaN with negative weights.
double plainModularity(const GraphTotals& graph, const NodeWeights& communities);

}  // namespace communities
