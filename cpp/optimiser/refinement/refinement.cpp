// The refinement phase. Communities are independent here, and each has its own random stream, so
// threads can share them out in any way.
#include "optimiser/refinement/refinement.hpp"

#include "graph/aggregation.hpp"
#include "optimiser/refinement/community_refiner.hpp"
#include "optimiser/visit_order.hpp"

namespace communities {
namespace {

template <Objective O, class Sum>
void refineEach(O objective, const Adjacency<Sum>& adjacency, Search& search, const Graph& graph,
                const Grouping& communities, const Members& members, MembershipView positionOf,
                NodeId* partAt) {
  NodeWeights weights;
  if constexpr (!O::kLinear) {
    weights = communityWeights(graph, communities.groupOf, communities.count);
    objective.observe(weights);
  }
  NodeId largest = 0;
  for (CommunityId community = 0; community < communities.count; ++community) {
    largest = std::max<NodeId>(largest, members.of(community).size());
  }
  const std::uint64_t seed = search.random.next();
  const double theta = search.settings.randomness * graph.totals.meanEdgeWeight;

  const Workers workers = search.workers.forEdges(graph.neighbors.size());
  PerWorker<CommunityRefiner<O, Sum>> refiners(workers);
  // Slices are of the nodes, to be of equal cost; a community goes to the slice where it starts.
  workers.forEachSlice(
      graph.nodeCount(), workers.balancedSlices(), [&](Slice slice, std::uint32_t worker) {
        auto& refiner = refiners.of(worker, objective, graph, adjacency, positionOf.data(), partAt,
                                    largest, theta);
        const std::vector<NodeId>& starts = members.offsets;
        CommunityId community = members.firstGroupFrom(slice.begin);
        for (; starts[community] < slice.end; ++community) {
          partAt[starts[community]] = starts[community];
          if (members.of(community).size() < 2) continue;
          const auto whole =
              O::kLinear ? typename O::Totals{} : objective.totalsOf(weights, community);
          refiner.refine(members.of(community), starts[community], &whole, Random(seed, community));
        }
      });
}

/// Numbers the parts in the order of their positions, and turns each node's position into its part.
[[gnu::noinline]] Grouping numberParts(Membership positionOf, const Buffer<NodeId>& partAt,
                                       std::vector<NodeId> numberAt) {
  CommunityId count = 0;
  for (NodeId position = 0; position < partAt.size(); ++position) {
    numberAt[position] = count;
    count += partAt[position] == position ? 1 : 0;
  }
  for (NodeId& position : positionOf) position = numberAt[partAt[position]];
  return {std::move(positionOf), count};
}

}  // namespace

Grouping refine(Search& search, const Graph& graph, const Grouping& communities) {
  search.monitor.report(Phase::Refine, kShareBeforeRefinement);
  const NodeId nodeCount = graph.nodeCount();
  std::vector<NodeId> order = visitOrder(nodeCount, search.settings.order, search.random);
  Members members = listMembers(communities, order);
  Membership positionOf = std::move(order);
  for (NodeId position = 0; position < nodeCount; ++position) {
    positionOf[members.nodes[position]] = position;
  }
  Buffer<NodeId> partAt(nodeCount);
  specialise(search.objective, graph, [&](const auto& objective, const auto& adjacency) {
    refineEach(objective, adjacency, search, graph, communities, members, positionOf,
               partAt.data());
  });
  return numberParts(std::move(positionOf), partAt, std::move(members.nodes));
}

}  // namespace communities
