// Rounds of visits, over all nodes (Blondel et al. 2008) or only over those whose surroundings
// changed (Traag, Waltman and Van Eck 2019).
#include "optimiser/moving/rounds.hpp"

#include <algorithm>

#include "optimiser/visit_order.hpp"

namespace communities {
namespace {

constexpr double kVisitsPerReport = 32768;

/// A brief phase revisits this share of the nodes: those that chose first, among mere singletons.
constexpr double kBriefRevisitShare = 0.5;

/// A phase stays brief only if its first round gained this many edges a node, which trees cannot.
/// Without the cycles that confirm them, its groups are little better than chance.
constexpr double kBriefGainPerNode = 1;

bool areSingletons(MembershipView labels) {
  for (NodeId node = 0; node < labels.size(); ++node) {
    if (labels[node] != node) return false;
  }
  return true;
}

std::vector<NodeId> firstRound(Search& search, const Graph& graph, bool isOpening) {
  std::vector<NodeId> nodes = visitOrder(graph.nodeCount(), search.settings.order, search.random);
  // Where ids follow the communities, a run of consecutive nodes grows one community before its
  // rivals exist, and it swallows them. Letting the hubs choose last prevents that.
  if (isOpening && search.settings.order == Order::Random) {
    (search.settings.opening == Opening::HubsLast ? putHubsLast : putLowDegreesFirst)(graph, nodes);
  }
  return nodes;
}

}  // namespace

Rounds::Rounds(Search& search, const Graph& graph, MembershipView start, const MoveRules& rules)
    : search_(search),
      nodeCount_(graph.nodeCount()),
      hotSweepsLeft_(rules.hotSweeps),
      mustFinish_(forcesMoves(rules.small)),
      isOpening_(nodeCount_ >= kLargeGraph && !mustFinish_ && areSingletons(start)),
      isBrief_(isOpening_ && search.level == 0 && search.settings.opening == Opening::Brief),
      gainToStayBrief_(kBriefGainPerNode * nodeCount_ * graph.totals.meanEdgeWeight),
      queue_(firstRound(search, graph, isOpening_)),
      next_(queue_.round()) {}

void Rounds::runNext(VisitNodes visit, std::size_t batchSize) {
  // From singletons nearly every node moves, so queueing their neighbours would only queue all.
  const bool isFirst = visits_ == 0;
  const bool queues = search_.settings.schedule == Schedule::Queue && !isBrief_ &&
                      hotSweepsLeft_ == 0 && !(isOpening_ && isFirst);
  double roundGain = 0;
  for (std::span<const NodeId> left = std::exchange(next_, {}); !left.empty();) {
    if (!mustFinish_ && search_.monitor.outOfTime()) return;
    if (visits_ >= nextReport_) {
      // The number of visits is not known ahead, so the fraction only approaches its end.
      search_.monitor.report(Phase::Move,
                             kShareBeforeRefinement * visits_ / (visits_ + nodeCount_));
      nextReport_ = visits_ + kVisitsPerReport;
    }
    const std::size_t size = std::min(batchSize, left.size());
    const double batchGain = visit(left.first(size), queues ? &queue_ : nullptr);
    roundGain += batchGain;
    gain_ += batchGain;
    visits_ += size;
    left = left.subspan(size);
  }

  if (isFirst && roundGain < gainToStayBrief_) isBrief_ = false;
  if (hotSweepsLeft_ > 0) {
    if (--hotSweepsLeft_ > 0) next_ = queue_.round();
  } else if (isBrief_) {
    if (isFirst) next_ = queue_.round().first(nodeCount_ * kBriefRevisitShare);
  } else if (roundGain > std::max(0.0, search_.settings.tolerance * gain_)) {
    if (queues) queue_.startNextRound();
    next_ = queue_.round();
  }
}

}  // namespace communities
