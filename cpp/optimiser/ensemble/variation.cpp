#include "optimiser/ensemble/variation.hpp"

#include "graph/aggregation.hpp"
#include "graph/disjoint_sets.hpp"
#include "graph/subgraphs.hpp"
#include "optimiser/moving/drawn_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "optimiser/visit_order.hpp"
#include "support/portable_math.hpp"

namespace communities {
namespace {

/// A region holds from one community up to this many.
constexpr std::uint32_t kLargestRegion = 4;

/// What melts one community's border leaves another's frozen. So each annealing draws its first
/// heat, in mean edge weights, from this one down by a range of logarithms.
constexpr double kHighestHeat = 0.8;
constexpr double kHeatRange = 1.5;
constexpr std::uint32_t kCoolingSteps = 8;
constexpr std::uint32_t kSweepsPerStep = 8;

/// What exchanging one region's communities would change.
struct Exchange {
  Terms terms;
  std::int32_t smallCount = 0;
  bool isMade = false;
};

/// Each region grows from a random community, by neighbours drawn in proportion to their weight.
Membership drawRegions(const Graph& communities, Random& random) {
  Membership regionOf(communities.nodeCount(), kNone);
  for (const NodeId first : visitOrder(communities.nodeCount(), Order::Random, random)) {
    if (regionOf[first] != kNone) continue;
    NodeId latest = regionOf[first] = first;
    for (std::uint32_t more = random.below(kLargestRegion); more > 0; --more) {
      Weight seen = 0;
      communities.forEachEdge(random.below(2) == 0 ? first : latest,
                              [&](NodeId other, Weight weight) {
                                if (regionOf[other] != kNone || weight <= 0) return;
                                seen += weight;
                                if (random.uniform() * seen < weight) latest = other;
                              });
      regionOf[latest] = first;
    }
  }
  return regionOf;
}

}  // namespace

Solution adoptBetterParts(const Search& search, const Graph& graph, Solution holder,
                          const Solution& rival) {
  const CommunityId held = holder.communities.count;
  Membership labels = holder.communities.groupOf;
  DisjointSets regions(held + rival.communities.count);
  for (NodeId node = 0; node < labels.size(); ++node) {
    regions.merge(held + rival.communities.groupOf[node], labels[node]);
  }

  const auto isSmall = [&](const Solution& solution, CommunityId community) {
    return solution.weights.sizeOf(community) < search.settings.bounds.min ? 1 : 0;
  };
  // A region goes by one of the holder's communities.
  std::vector<Exchange> exchanges(held);
  Terms sum;
  for (CommunityId community = 0; community < held; ++community) {
    const Terms terms = termsOf(search.objective, holder.weights, community);
    Exchange& exchange = exchanges[regions.find(community)];
    exchange.terms = exchange.terms - terms;
    exchange.smallCount -= isSmall(holder, community);
    sum = sum + terms;
  }
  for (CommunityId community = 0; community < rival.communities.count; ++community) {
    Exchange& exchange = exchanges[regions.find(held + community)];
    exchange.terms = exchange.terms + termsOf(search.objective, rival.weights, community);
    exchange.smallCount += isSmall(rival, community);
  }
  for (Exchange& exchange : exchanges) {
    exchange.isMade =
        exchange.smallCount <= 0 &&
        qualityOf(search.objective, sum + exchange.terms) >= qualityOf(search.objective, sum);
    if (exchange.isMade) sum = sum + exchange.terms;
  }

  // Each community goes by its first node, since both partitions together may have more labels.
  Membership firstOf(held + rival.communities.count, kNone);
  for (NodeId node = 0; node < labels.size(); ++node) {
    const bool isAdopted = exchanges[regions.find(labels[node])].isMade;
    NodeId& first = firstOf[isAdopted ? held + rival.communities.groupOf[node] : labels[node]];
    labels[node] = first = std::min(first, node);
  }
  Solution mixed = evaluate(search.objective, graph, renumber(std::move(labels)));
  return mixed.quality >= holder.quality ? std::move(mixed) : std::move(holder);
}

Solution reclusterRegions(Search& search, const Graph& graph, const Grouping& communities) {
  const Membership regionOf = drawRegions(aggregate(graph, communities), search.random);
  return iterate(search, withoutEdgesBetween(graph, expand(communities.groupOf, regionOf))).best;
}

Solution anneal(Search& search, const Graph& graph, Grouping communities) {
  const double firstHeat = kHighestHeat * graph.totals.meanEdgeWeight *
                           portable::exp(-kHeatRange * search.random.uniform());
  const NeighborSampler sampler(graph, false);
  for (std::uint32_t left = kCoolingSteps; left > 0; --left) {
    const DrawnMove choice{.sampler = sampler, .heat = firstHeat * left / kCoolingSteps};
    moveInHeat(search, graph, communities.groupOf, choice, kSweepsPerStep);
  }
  return iterate(search, graph, renumber(std::move(communities.groupOf))).best;
}

}  // namespace communities
