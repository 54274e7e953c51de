// Takes the strays out of the graph for the search, and puts them back.
#include "methods/count/exact_count.hpp"

#include "graph/subgraphs.hpp"
#include "methods/count/count_search.hpp"
#include "methods/count/strays.hpp"

namespace communities {
namespace {

/// From a grouping of the counted nodes to one of all, in which each stray is a group.
void addStrays(Grouping& grouping, const Strays& strays, NodeId nodeCount) {
  Membership groupOf(nodeCount);
  for (NodeId node = 0, place = 0; node < nodeCount; ++node) {
    const CommunityId stray = strays.strayOf(node);
    groupOf[node] = stray == kNone ? grouping.groupOf[place++] : grouping.count + stray;
  }
  grouping = {std::move(groupOf), grouping.count + strays.count()};
}

}  // namespace

Found findExactCount(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                     const Options& options) {
  const Strays strays(graph, options);
  if (strays.count() == 0) return searchForCount(search, graph, start, options);

  const std::vector<NodeId> nodes = strays.countedNodes();
  std::optional<Grouping> ownStart;
  if (start) {
    const Membership labels = expand(nodes, start->groupOf);
    ownStart = renumberAnyLabels(std::vector<double>(labels.begin(), labels.end()));
  }
  Found found = searchForCount(search, PartCutter(graph).cut(nodes), ownStart, options);

  Solution& best = found.outcome.best;
  std::vector<Grouping> steps = std::move(best.steps);
  for (Grouping& step : steps) {
    if (&step == &steps.front()) {
      addStrays(step, strays, graph.nodeCount());
    } else {
      for (CommunityId stray = 0; stray < strays.count(); ++stray)
        step.groupOf.push_back(step.count++);
    }
  }
  addStrays(best.communities, strays, graph.nodeCount());
  best = evaluate(makeObjective(options.objective.kind, graph.totals, found.resolution), graph,
                  std::move(best.communities));
  best.steps = std::move(steps);
  return found;
}

}  // namespace communities
