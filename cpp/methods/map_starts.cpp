#include "methods/map_starts.hpp"

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "optimiser/ensemble/ensemble.hpp"

namespace communities {
namespace {

/// With less of the flow between stuck nodes, another start could save next to nothing.
constexpr double kStuckShare = 0.01;

/// Where communities are weak, no code beats that of a whole component.
void tryComponents(Search& search, const Graph& graph, Outcome& outcome) {
  const SizeBounds& bounds = search.settings.bounds;
  const Solution whole = evaluate(search.objective, graph, connectedParts(graph));
  for (CommunityId component = 0; component < whole.communities.count; ++component) {
    if (whole.weights.sizeOf(component) > bounds.max || whole.weights.pinsOf(component) > 1) return;
  }
  if (beats(whole, outcome.best, bounds)) outcome = iterate(search, graph, whole.communities);
}

/// The communities that the same flows have when they run both ways.
Grouping findWithoutDirection(Search& search, const Graph& graph) {
  Graph undirected = aggregate(graph, singletons(graph.nodeCount()), search.workers);
  undirected.totals.directed = false;
  undirected.nodes.flow = undirected.nodes.strength;
  const AnyObjective directed = std::exchange(search.objective, MapEquation(undirected));
  Grouping found = iterate(search, undirected).best.communities;
  search.objective = directed;
  return found;
}

/// A node that no walk enters, or none leaves, costs little while it is alone, and more with a
/// single partner; only a whole group pays. So such nodes, and all that were left alone, start in
/// the groups that they have without direction.
void tryWithoutDirection(Search& search, const Graph& graph, Outcome& outcome) {
  const Grouping& found = outcome.best.communities;
  const std::vector<NodeId> sizes = groupSizes(found.groupOf, found.count);
  const auto isStuck = [&](NodeId node) {
    return sizes[found.groupOf[node]] == 1 || graph.nodes.inStrength[node] == 0 ||
           graph.nodes.outStrength[node] == 0;
  };
  Weight stuckFlow = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (!isStuck(node)) continue;
    graph.forEachEdge(node,
                      [&](NodeId other, Weight flow) { stuckFlow += isStuck(other) ? flow : 0; });
  }
  if (stuckFlow <= 2 * kStuckShare * graph.totals.weight || search.monitor.outOfTime()) return;

  const Grouping groups = findWithoutDirection(search, graph);
  std::vector<double> labels(graph.nodeCount());
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    labels[node] = isStuck(node) ? found.count + groups.groupOf[node] : found.groupOf[node];
  }
  Outcome other = iterate(search, graph, renumberAnyLabels(labels));
  if (beats(other.best, outcome.best, search.settings.bounds)) outcome = std::move(other);
}

Outcome runAndTryOthers(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                        std::uint32_t ensemble) {
  Outcome outcome = runEnsemble(search, graph, start, ensemble);
  const Monitor::Stage stage(search.monitor, 1, 1);
  if (graph.totals.directed) tryWithoutDirection(search, graph, outcome);
  tryComponents(search, graph, outcome);
  return outcome;
}

}  // namespace

Outcome minimiseCodelength(Search& search, const Graph& graph, const std::optional<Grouping>& start,
                           std::uint32_t ensemble) {
  if (ensemble == 1 || !graph.totals.directed)
    return runAndTryOthers(search, graph, start, ensemble);
  // The start without direction can lead further from one run than from the best of many, and an
  // ensemble is promised to be no worse than that one.
  const Random seeded = search.random;
  Outcome single = [&] {
    const Monitor::Stage stage(search.monitor, 0, 0);
    return runAndTryOthers(search, graph, start, 1);
  }();
  search.random = seeded;
  Outcome many = runAndTryOthers(search, graph, start, ensemble);
  return beats(single.best, many.best, search.settings.bounds) ? std::move(single)
                                                               : std::move(many);
}

}  // namespace communities
