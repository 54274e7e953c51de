// Leiden (Traag, Waltman and Van Eck 2019): move nodes, refine each community into connected parts,
// and make each part one node that starts in the community it came from. Every node of every level
// is thus a connected set, and the run ends when each community is one node.
#include "graph/components.hpp"
#include "optimiser/multilevel.hpp"
#include "optimiser/refinement/refinement.hpp"

namespace communities {

// Not inlined: engines compile a function at its first call, and a Louvain call never needs this
// one.
[[gnu::noinline]] Solution runLeiden(Search& search, const Graph& graph, Membership start,
                                     MoveNodes moveNodes, const LeidenCuts& cuts) {
  Hierarchy levels(search, graph);
  for (Membership membership = std::move(start);;) {
    const Graph& level = levels.top();
    const double gain = moveNodes(level, membership);
    Grouping communities = renumber(std::move(membership));
    if (communities.count == level.nodeCount()) return levels.finish(std::move(communities));
    if (search.monitor.outOfTime() || (search.level == 0 && gain < cuts.gainToGoOn)) {
      return levels.finish(connectedParts(level, communities.groupOf, search.workers));
    }

    Grouping parts =
        search.level < cuts.unrefinedLevels ? communities : refine(search, level, communities);
    if (parts.count == level.nodeCount()) {
      // Refinement is stuck. Whole connected communities still shrink the graph, so the run ends.
      parts = communities = connectedParts(level, communities.groupOf);
      if (parts.count == level.nodeCount()) return levels.finish(std::move(parts));
    }
    membership = contract(parts, communities.groupOf);
    levels.aggregateBy(std::move(parts));
  }
}

}  // namespace communities
