// Louvain (Blondel, Guillaume, Lambiotte and Lefebvre 2008): move nodes, make each community one
// node, and repeat until nothing merges.
#include "optimiser/multilevel.hpp"

namespace communities {

Solution runLouvain(Search& search, const Graph& graph, Membership start, MoveNodes moveNodes) {
  Hierarchy levels(search, graph);
  for (Membership membership = std::move(start);;) {
    const Graph& level = levels.top();
    moveNodes(level, membership);
    Grouping communities = renumber(std::move(membership));
    if (communities.count == level.nodeCount() || search.monitor.outOfTime()) {
      return levels.finish(std::move(communities));
    }
    membership = singletons(communities.count).groupOf;
    levels.aggregateBy(std::move(communities));
  }
}

}  // namespace communities
