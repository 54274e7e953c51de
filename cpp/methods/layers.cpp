// Multiplex and temporal networks (Mucha et al. 2010). Layers share their nodes; slices have a copy
// of each node that they hold, linked to its copy in the next slice.
#include "methods/layers.hpp"

#include <algorithm>

#include "graph/aggregation.hpp"
#include "graph/components.hpp"
#include "graph/subgraphs.hpp"
#include "methods/clustering.hpp"
#include "methods/find_communities.hpp"
#include "objectives/folded_masses.hpp"
#include "optimiser/presets.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

constexpr double kLayeringShare = 0.1;
constexpr double kBlocksShare = 0.4;

/// `name` is the caller's word for the list.
void refuseNegativeLayers(std::span<const Layer> layers, const char* name, const Options& options) {
  if (options.objective.kind == ObjectiveKind::Cpm) return;
  for (std::uint32_t index = 0; index < layers.size(); ++index) {
    const EdgeIndex edge = firstNegativeEdge(layers[index].edges);
    if (edge == kNone) continue;
    fail(ErrorCode::InvalidGraph,
         {name, "[", index, "]: weight[", edge, "] is ", layers[index].edges.weight[edge],
          ", but only the objective 'cpm' takes negative weights in a layer."});
  }
}

/// One layer of all nodes is a plain graph, for which there is faster code.
Result clusterOneLayer(Layer& layer, Options options, Monitor& monitor) {
  options.objective.resolution = layer.resolution;
  return findCommunities(std::move(layer.edges), options, monitor);
}

/// At resolution 1, whatever the objective.
double layeredModularity(std::span<Layer> layers, NodeId nodeCount, const Result& result) {
  for (Layer& layer : layers) {
    if (firstNegativeEdge(layer.edges) != kNone) return std::numeric_limits<double>::quiet_NaN();
    layer.resolution = 1;
  }
  const ScoredGraph scored =
      buildLayeredGraph(layers, {.nodeCount = nodeCount}, ObjectiveKind::Modularity, {});
  return qualityOf(scored.objective, scored.graph, result.membership, result.count);
}

/// In many noisy slices no run finds what shows only in their sum. So the best partition in which
/// no node changes competes too.
void tryConstant(Search& search, const Graph& graph, MembershipView nodeOfCopy, Outcome& outcome) {
  const Monitor::Stage stage(search.monitor, 0, 0);
  const Grouping chains = connectedParts(graph, nodeOfCopy);
  const Solution constant = iterate(search, aggregate(graph, chains, search.workers)).best;
  if (!beats(constant, outcome.best, {})) return;
  outcome = iterate(
      search, graph,
      Grouping{expand(chains.groupOf, constant.communities.groupOf), constant.communities.count});
}

/// Links draw a node's copies together, so a run's parts stretch through time, and it cannot move a
/// split or a merge to another slice. That takes moving what is a community in one slice alone.
void moveBlocks(Search& search, const Graph& graph, MembershipView sliceOf, Outcome& outcome) {
  const auto run = [&](int step, const Graph& on, std::optional<Grouping> start) {
    const Monitor::Stage stage(search.monitor, step / 3.0, (step + 1) / 3.0);
    return iterate(search, on, std::move(start));
  };
  const Grouping& found = outcome.best.communities;
  const Settings settings = std::exchange(search.settings, {.plan = sketchPlan()});
  const Grouping apart = run(0, withoutEdgesBetween(graph, sliceOf), {}).best.communities;
  search.settings = settings;
  const Grouping blocks = connectedParts(graph, intersect(apart, found).groupOf);
  const Solution moved = run(1, aggregate(graph, blocks, search.workers),
                             Grouping{contract(blocks, found.groupOf), found.count})
                             .best;
  if (!beats(moved, outcome.best, {})) return;
  Outcome polished =
      run(2, graph,
          Grouping{expand(blocks.groupOf, moved.communities.groupOf), moved.communities.count});
  if (beats(polished.best, outcome.best, {})) outcome = std::move(polished);
}

/// For each copy of a node, its slice and that node. Empty unless there are links between slices.
struct Copies {
  Membership sliceOf;
  Membership nodeOf;
};

Result clusterLayers(std::span<const Layer> layers, EdgeList frame, const Copies& copies,
                     const Options& options, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  Team team(options.threads);
  const Workers workers(team);
  ScoredGraph scored = buildLayeredGraph(layers, std::move(frame), options.objective.kind, workers);
  foldMassesIfCheaper(scored.graph);
  const double shareBeforeBlocks = copies.sliceOf.empty() ? 1 : 1 - kBlocksShare / options.ensemble;
  Found found = [&] {
    const Monitor::Stage stage(monitor, kLayeringShare, shareBeforeBlocks);
    return Clustering(scored, options).run(options.seed, monitor, workers);
  }();
  if (!copies.sliceOf.empty() && !monitor.outOfTime()) {
    const Monitor::Stage stage(monitor, shareBeforeBlocks, 1);
    Search search{scored.objective, settingsFor(options, scored.graph), Random(options.seed, 1),
                  monitor, workers};
    tryConstant(search, scored.graph, copies.nodeOf, found.outcome);
    moveBlocks(search, scored.graph, copies.sliceOf, found.outcome);
    found.stats += search.stats;
  }
  Result result = resultOf(std::move(found.outcome.best.communities.groupOf));
  result.quality = found.outcome.best.quality;
  result.stats = found.stats;
  result.converged = found.outcome.converged && !monitor.cutShort();
  return result;
}

/// Gives each slice nodes of its own, and returns the links between them.
EdgeList linkSlices(std::span<Layer> slices, NodeId nodeCount, Coupling coupling) {
  double copyCount = 0;
  for (const Layer& slice : slices) copyCount += slice.nodeOf.size();
  if (copyCount > kMaxNodes) {
    fail(ErrorCode::TooLarge,
         {"The slices have ", copyCount, " nodes together, but the limit is ", kMaxNodes, "."});
  }
  EdgeList links;
  links.allocate(copyCount, true);
  EdgeIndex linkCount = 0;
  Membership latestCopy(nodeCount, kNone);
  NodeId firstOfPrevious = 0;
  for (Layer& slice : slices) {
    const NodeId first = links.nodeCount;
    for (NodeId& node : slice.nodeOf) {
      const NodeId copy = links.nodeCount++;
      const NodeId before = std::exchange(latestCopy[node], copy);
      if (before != kNone && (coupling.bridges || before >= firstOfPrevious)) {
        links.setEdge(linkCount++, before, copy, coupling.weight);
      }
      node = copy;
    }
    firstOfPrevious = first;
  }
  links.allocate(linkCount, true);
  return links;
}

}  // namespace

Result leidenMultiplex(std::vector<Layer> layers, NodeId nodeCount, const Options& options,
                       Monitor& monitor) {
  refuseNegativeLayers(layers, "layers", options);
  if (layers.size() == 1 && layers[0].weight == 1) {
    return clusterOneLayer(layers[0], options, monitor);
  }
  Result result = clusterLayers(layers, {.nodeCount = nodeCount}, {}, options, monitor);
  const bool isPlain = options.objective.kind == ObjectiveKind::Modularity &&
                       std::all_of(layers.begin(), layers.end(),
                                   [](const Layer& layer) { return layer.resolution == 1; });
  result.modularity = isPlain ? result.quality : layeredModularity(layers, nodeCount, result);
  monitor.report(Phase::Done, 1);
  return result;
}

Result leidenTemporal(std::vector<Layer> slices, NodeId nodeCount, Coupling coupling,
                      const Options& options, Monitor& monitor) {
  refuseNegativeLayers(slices, "slices", options);
  if (slices.size() == 1) return clusterOneLayer(slices[0], options, monitor);
  Copies copies;
  for (std::uint32_t slice = 0; coupling.weight > 0 && slice < slices.size(); ++slice) {
    for (const NodeId node : slices[slice].nodeOf) {
      copies.sliceOf.push_back(slice);
      copies.nodeOf.push_back(node);
    }
  }
  EdgeList links = linkSlices(slices, nodeCount, coupling);
  Result result = clusterLayers(slices, std::move(links), copies, options, monitor);
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
