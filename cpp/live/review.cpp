// Leiden refines each community on its own. So reviews of all communities, one after the other, do
// what one whole run does, but no update has to wait for all of them.
#include "live/review.hpp"

#include <numeric>

#include "graph/aggregation.hpp"
#include "optimiser/moving/best_move.hpp"
#include "optimiser/moving/phase.hpp"
#include "optimiser/presets.hpp"
#include "optimiser/refinement/refinement.hpp"

namespace communities::live {
namespace {

/// The best move, but none for an anchor, and none that gains too little for its change of colour.
struct CalmMove : BestMove {
  NodeId anchorCount;
  double price;

  template <class Board>
  [[gnu::always_inline]] Proposal propose(Board& board, NodeId node, CommunityId own,
                                          Random& random) {
    if (node < anchorCount) return board.stay(node, own);
    const Proposal best = BestMove::propose(board, node, own, random);
    return best.gain > price * board.graph.nodes.strength[node] ? best : board.stay(node, own);
  }
};

double moveCalmly(Search& search, const Graph& level, const CalmMove& choice,
                  Membership& communityOf) {
  MovingPhase phase{search, level, communityOf, Rounds(search, level, communityOf, {})};
  withLiveObjective(search.objective, [&](const auto& objective) {
    phase.run(objective, level.realAdjacency(), choice, NoLimits());
  });
  return phase.rounds.gain();
}

/// The communities with each anchor on its own, so that it stays one of the first nodes of the next
/// level.
Grouping withAnchorsApart(Membership labels, NodeId anchorCount) {
  const NodeId nodeCount = labels.size();
  Membership numberOf(nodeCount, kNone);
  CommunityId count = anchorCount;
  std::iota(labels.begin(), labels.begin() + anchorCount, 0);
  for (CommunityId& label : std::span(labels).subspan(anchorCount)) {
    if (numberOf[label] == kNone) numberOf[label] = count++;
    label = numberOf[label];
  }
  return {std::move(labels), count};
}

/// One run through the levels. Returns its gain.
double runOnce(Search& search, const Region& region, double price, Membership& communityOf) {
  const Graph* level = &region.graph;
  Graph coarse;
  Membership nodeOf = singletons(level->nodeCount()).groupOf;
  for (double gain = 0;; level = &coarse) {
    ++search.stats.passes;
    gain += moveCalmly(search, *level, {{}, region.anchorCount, price}, communityOf);
    communityOf = renumber(std::move(communityOf)).groupOf;
    Grouping groups = withAnchorsApart(communityOf, region.anchorCount);
    if (groups.count == level->nodeCount()) {
      communityOf = expand(nodeOf, communityOf);
      return gain;
    }
    Grouping parts = refine(search, *level, groups);
    if (parts.count == level->nodeCount()) parts = std::move(groups);
    communityOf = contract(parts, communityOf);
    nodeOf = expand(nodeOf, parts.groupOf);
    coarse = aggregate(*level, parts);
  }
}

/// The live community that each found one goes on as: its anchor's, or else the first one that has
/// most of its members there. Any choice would do, since `Labels` has the last word; this one moves
/// few nodes.
Membership matchCommunities(const State& state, const Region& region, const Grouping& found) {
  Membership liveOf(found.count, kNone);
  std::copy_n(region.communities.begin(), region.anchorCount, liveOf.begin());
  std::vector<NodeId> votes(found.count);
  for (NodeId first = region.anchorCount; first < found.groupOf.size();) {
    const CommunityId community = region.communities[region.start[first]];
    const auto labels =
        MembershipView(found.groupOf).subspan(first, state.roster.sizeOf(community));
    CommunityId best = kNone;
    for (const CommunityId label : labels) {
      if (liveOf[label] != kNone) continue;
      if (++votes[label] > (best == kNone ? 0 : votes[best])) best = label;
    }
    for (const CommunityId label : labels) votes[label] = 0;
    if (best != kNone) liveOf[best] = community;
    first += labels.size();
  }
  return liveOf;
}

void makeMoves(State& state, const Region& region, const Grouping& found) {
  Membership liveOf = matchCommunities(state, region, found);
  for (NodeId member = 0; member < region.members.size(); ++member) {
    const NodeId node = region.members[member];
    const CommunityId from = state.roster.communityOf(node);
    CommunityId& to = liveOf[found.groupOf[region.anchorCount + member]];
    to = state.move({&node, 1}, to);
    state.unrest.forgetLead(node);
    if (to == from) continue;
    // Where much has moved, more will: so structure that is just emerging gets more reviews.
    const Weight strength = state.ledger.nodes().strength[node] * state.ledger.totals().unit;
    state.wear.add(from, strength);
    state.wear.add(to, strength);
  }
}

}  // namespace

Stats review(State& state, const Region& region, double price, Random& random) {
  Monitor monitor;
  Search search{state.ledger.objective(), {.plan = reviewPlan()}, Random(random.next()), monitor};
  const std::vector<Weight>& strengths = region.graph.nodes.strength;
  const Weight weight =
      std::accumulate(strengths.begin() + region.anchorCount, strengths.end(), 0.0) / 2;
  Membership communityOf = region.start;
  const Plan& plan = search.settings.plan;
  while (search.stats.iterations < plan.iterations) {
    ++search.stats.iterations;
    if (runOnce(search, region, price, communityOf) <= plan.leastGain * weight) break;
  }
  makeMoves(state, region, renumber(std::move(communityOf)));
  return search.stats;
}

}  // namespace communities::live
