#include "methods/spectral/leading_eigenvector.hpp"

#include "graph/components.hpp"
#include "methods/spectral/bisection.hpp"
#include "objectives/scored_graph.hpp"
#include "optimiser/hierarchy.hpp"

namespace communities {
namespace {

/// In row entries that are read: a few seconds. On a road map each exact cut takes only a few
/// streets from the rest, and costs hundreds of products.
constexpr double kExactWork = 2e9;

}  // namespace

Result leadingEigenvector(EdgeList edges, std::optional<double> count, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  const ScoredGraph scored = buildScoredGraph(std::move(edges), {});
  const Graph& graph = scored.graph;
  const CommunityId most = std::min<double>(count.value_or(kInfinity), kNone);
  const auto bisectFrom = [&](Grouping start, double from, double to) {
    const Monitor::Stage stage(monitor, from, to);
    return evaluate(scored.objective, graph,
                    bisectGroups(graph, std::move(start), most, kExactWork, monitor));
  };

  const Grouping components = connectedParts(graph);
  const bool mayShare = count && components.count > 1;
  std::optional<Solution> best;
  if (components.count <= most) best = bisectFrom(components, 0, mayShare ? 0.5 : 1);
  // Small components would use up a count, so they may also share a community with others.
  if (mayShare && (!best || best->communities.count == most)) {
    Solution shared = bisectFrom({Membership(graph.nodeCount()), 1}, best ? 0.5 : 0, 1);
    if (!best || shared.quality > best->quality) best = std::move(shared);
  }

  Result result = resultOf(std::move(best->communities.groupOf));
  result.quality = result.modularity = best->quality;
  result.converged = true;
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
