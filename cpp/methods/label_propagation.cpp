// Label propagation (Raghavan, Albert and Kumara 2007): each node takes the label that weighs most
// among its neighbours. That is one moving phase under CPM at resolution 0, with ties drawn at
// random. With Traag's (2015) rule a node looks only at the label of one drawn neighbour.
#include "methods/label_propagation.hpp"

#include "objectives/scored_graph.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/presets.hpp"

namespace communities {

Result labelPropagation(EdgeList edges, Moves moves, std::uint64_t seed, Monitor& monitor) {
  monitor.report(Phase::Build, 0);
  const ScoredGraph scored = buildScoredGraph(std::move(edges), {});
  const Graph& graph = scored.graph;
  Search search{makeObjective(ObjectiveKind::Cpm, graph.totals, 0),
                {.plan = exhaustivePlan()},
                Random(seed),
                monitor};
  search.stats.iterations = 1;
  Membership labels = singletons(graph.nodeCount()).groupOf;
  const auto propagate = [&](Schedule schedule, MoveRules rules) {
    search.settings.schedule = schedule;
    ++search.stats.passes;
    moveNodes(search, graph, labels, rules);
  };

  if (moves != Moves::Best) {
    const Moves drawn = moves == Moves::RandomThenBest ? Moves::RandomNeighbor : moves;
    // Without moves between equally frequent labels, drawn neighbours would stall in tiny groups.
    propagate(Schedule::Sweep, {.moves = drawn, .ties = Ties::PreferMoving});
  }
  const bool endsWithBest = moves == Moves::Best || moves == Moves::RandomThenBest;
  if (endsWithBest) propagate(Schedule::Queue, {.ties = Ties::DrawOne});

  Result result = resultOf(std::move(labels));
  result.quality = result.modularity =
      qualityOf(scored.objective, graph, result.membership, result.count);
  result.stats = search.stats;
  result.converged = true;
  monitor.report(Phase::Done, 1);
  return result;
}

}  // namespace communities
