#include "methods/clustering.hpp"

#include "graph/aggregation.hpp"
#include "graph/locality.hpp"
#include "methods/count/exact_count.hpp"
#include "methods/count/strays.hpp"
#include "methods/map_starts.hpp"
#include "methods/resolution/fitted_resolution.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/ensemble/ensemble.hpp"

namespace communities {

Renumbering::Renumbering(EdgeList& edges, const Options& options, const Workers& workers) {
  // Other searches make too few passes to repay it, or move for so long that a community whose
  // nodes are visited in a row swallows its neighbours.
  if (!goesByGain(wishesOf(options))) return;
  const bool needsIds = !options.initial.empty() || options.count || !edges.nodeSize.empty();
  if (!needsIds && lacksLocality(edges)) idOf_ = renumberForLocality(edges, workers);
}

Membership Renumbering::undo(Membership labels) const {
  return idOf_.empty() ? std::move(labels) : expand(idOf_, labels);
}

ScoredGraph buildGraphFor(EdgeList edges, const Options& options, const Workers& workers) {
  ObjectiveChoice choice = options.objective;
  if (options.count) choice.resolution = 1;
  return buildScoredGraph(std::move(edges), choice, workers);
}

Clustering::Clustering(const ScoredGraph& scored, const Options& options)
    : scored_(scored), options_(options), start_(constrainedStart(scored.graph, options)) {
  if constexpr (kCoreHas<feature::ManyRuns>) {
    if (options.count) Strays(scored.graph, options).checkCount();
  }
}

Found Clustering::run(std::uint64_t seed, Monitor& monitor, const Workers& workers) const {
  Search own{scored_.objective, settingsFor(options_, scored_.graph), Random(seed), monitor,
             workers};
  Found found = search(own);
  if constexpr (kCoreHas<feature::Constraints>) {
    if (start_.pinned) unpin(own, found.outcome.best);
  }
  found.stats = own.stats;
  return found;
}

Found Clustering::search(Search& search) const {
  const double resolution = options_.objective.resolution.value_or(1);
  if constexpr (!kCoreHas<feature::ManyRuns>) {
    return {iterate(search, searched(), start_.communities), resolution};
  } else {
    if (options_.objective.kind == ObjectiveKind::MapEquation) {
      return {minimiseCodelength(search, searched(), start_.communities, options_.ensemble),
              resolution};
    }
    if (options_.count) return findExactCount(search, searched(), start_.communities, options_);
    if (!options_.fitsResolution) {
      return {runEnsemble(search, searched(), start_.communities, options_.ensemble), resolution};
    }
    ResolutionTrials trials(search, searched(), start_.communities, options_);
    return fitResolution(trials);
  }
}

void Clustering::unpin(Search& search, Solution& solution) const {
  const PinnedGraph& pinned = *start_.pinned;
  // A node's edges to fixed nodes are summed, so a negative one can hide that it has a neighbour.
  if (scored_.graph.totals.hasNegativeWeights && countSmall(solution, options_.bounds) > 0) {
    Graph positive = aggregate(withoutNegativeEdges(scored_.graph), pinned.nodeOf);
    positive.nodes.pins = pinned.graph.nodes.pins;
    enforceMinSize(search, pinned.graph, solution, &positive);
  }
  const auto expandPins = [&](Grouping& grouping) {
    grouping.groupOf = expand(pinned.nodeOf.groupOf, grouping.groupOf);
  };
  expandPins(solution.communities);
  if (!solution.steps.empty()) expandPins(solution.steps.front());
}

}  // namespace communities
