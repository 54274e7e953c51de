// Label propagation (Raghavan, Albert and Kumara 2007): each node takes the label that weighs most
// among its neighbours. That is one moving phase under CPM at resolution 0, with ties drawn at
// random. With Traag's (2015) rule a node looks only at the label of one drawn neighbour.
#include "methods/label_propagation.hpp"

#include "objectives/scored_graph.hpp"
#include "optimiser/moving/best_move.hpp"
#include "optimiser/moving/drawn_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/moving/phase.hpp"
#include "optimiser/presets.hpp"

namespace communities {

Result labelPropagation(EdgeList edges, Moves moves, std::uint64_t seed, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  const ScoredGraph scored = buildScoredGraph(std::move(edges), {});
  const Graph& graph = scored.graph;
  const Potts heaviestLabel(Potts::Model::Constant, graph.totals, 0);
  Search search{heaviestLabel, {.plan = exhaustivePlan()}, Random(seed), monitor};
  search.stats.iterations = 1;
  Membership labels = singletons(graph.nodeCount()).groupOf;

  if (moves != Moves::Best) {
    search.settings.schedule = Schedule::Sweep;
    ++search.stats.passes;
    const NeighborSampler sampler(graph, moves == Moves::WeightedNeighbor);
    // Without moves between equally frequent labels, drawn neighbours would stall in tiny groups.
    moveToDrawn(search, graph, labels, {.sampler = sampler, .takesTies = true});
  }
  if (moves == Moves::Best || moves == Moves::RandomThenBest) {
    search.settings.schedule = Schedule::Queue;
    ++search.stats.passes;
    MovingPhase phase{search, graph, labels, Rounds(search, graph, labels, {})};
    graph.withAdjacency([&](const auto& adjacency) {
      phase.run(heaviestLabel, adjacency, BestOfAll<Ties::DrawnOne>(), NoLimits());
    });
  }

  Result result = resultOf(std::move(labels));
  result.quality = result.modularity =
      qualityOf(scored.objective, graph, result.membership, result.count);
  result.stats = search.stats;
  result.converged = true;
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
