#include "optimiser/moving/signed_polish.hpp"

#include "graph/weight_tally.hpp"
#include "optimiser/bounds/loose_piece.hpp"
#include "optimiser/bounds/min_size.hpp"
#include "optimiser/moving/phase.hpp"

namespace communities {
namespace {

/// The best among the communities that a positive edge leads to, whatever the other edges there.
struct MoveAlongPositiveEdge {
  static constexpr bool kReadsAllNeighbors = true;
  static bool needsRows() { return false; }
  static void endBatch(std::size_t /*size*/) {}

  const Graph& positive;
  LoosePiece* loosePiece;  ///< Null if communities need not stay connected.

  template <class Board>
  Proposal propose(Board& board, NodeId node, CommunityId own, Random& /*random*/) const {
    const CommunityId* const labels = board.partition.labels();
    auto* const records = board.partition.records();
    WeightTally tally(records, board.reached.data());
    tally.add(board.adjacency, node, [labels](NodeId other) { return labels[other]; });
    const Weight weightToOwn = records[own].tally;
    const auto lifted = board.partition.lift(node, weightToOwn);
    auto lead = board.firstLead(node, own, lifted);
    positive.forEachEdge(node, [&](NodeId other, Weight weight) {
      const CommunityId community = labels[other];
      if (weight <= 0 || community == own) return;
      if (board.limits.any() && !board.limits.mayJoin(node, community)) return;
      const double bond = lifted.bondTo(records[community].totals, records[community].tally);
      if (bond > lead.bond) lead = {community, records[community].tally, bond};
      ++board.evaluations;
    });
    for (const CommunityId community : tally.reached()) tally.take(community);
    const bool cuts = lead.community != own && loosePiece != nullptr &&
                      loosePiece->around(node, {labels, positive.nodeCount()}).size() > 1;
    return cuts ? board.stay(node, own) : board.follow(node, weightToOwn, lifted, lead);
  }
};

Grouping moveAlongPositiveEdges(Search& search, const Graph& graph, const Graph& positive,
                                Membership labels) {
  LoosePiece loosePiece(positive);
  const bool staysConnected = search.settings.algorithm == Algorithm::Leiden;
  MoveLimits limits(graph.nodes, labels, search.settings.bounds, SmallCommunities::Prevent);
  MovingPhase phase{search, graph, labels, Rounds(search, graph, labels, {})};
  phase.run(*std::get_if<Layered>(&search.objective), graph.realAdjacency(),
            MoveAlongPositiveEdge{positive, staysConnected ? &loosePiece : nullptr},
            std::move(limits));
  return renumber(std::move(labels));
}

}  // namespace

bool polishSigned(Search& search, const Graph& graph, Solution& solution) {
  const Monitor::Stage stage(search.monitor, 1, 1);
  const double movesBefore = search.stats.moves;
  const Grouping moved = moveAlongPositiveEdges(search, graph, graph, solution.communities.groupOf);
  const Grouping merged = moveAlongPositiveEdges(search, aggregate(graph, moved),
                                                 aggregate(withoutNegativeEdges(graph), moved),
                                                 singletons(moved.count).groupOf);
  if (search.stats.moves == movesBefore) return false;
  std::vector<Grouping> steps = std::move(solution.steps);
  solution =
      evaluate(search.objective, graph, {expand(moved.groupOf, merged.groupOf), merged.count});
  solution.steps = std::move(steps);
  return true;
}

}  // namespace communities
