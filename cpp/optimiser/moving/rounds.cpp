// Rounds of visits, over all nodes (Blondel et al. 2008) or only over those whose surroundings
// changed (Traag, Waltman and Van Eck 2019).
#include "optimiser/moving/rounds.hpp"

#include <algorithm>

#include "optimiser/visit_order.hpp"

namespace communities {
namespace {

constexpr double kVisitsPerReport = 32768;

bool areSingletons(MembershipView labels) {
  for (NodeId node = 0; node < labels.size(); ++node) {
    if (labels[node] != node) return false;
  }
  return true;
}

/// Only an opening takes shortcuts.
const Shortcuts& shortcutsOfPhase(const Search& search, const Graph& graph, MembershipView start,
                                  bool mustFinish) {
  return !mustFinish && areSingletons(start) ? search.shortcutsOn(graph) : kNoShortcuts;
}

std::vector<NodeId> firstRound(Search& search, const Graph& graph, OpeningOrder order) {
  std::vector<NodeId> nodes = visitOrder(graph.nodeCount(), search.settings.order, search.random);
  if (order == OpeningOrder::LowDegreesFirst) putLowDegreesFirst(graph, nodes);
  if (order == OpeningOrder::HubsLast) putHubsLast(graph, nodes);
  return nodes;
}

}  // namespace

Rounds::Rounds(Search& search, const Graph& graph, MembershipView start, PhaseLength length)
    : search_(search),
      nodeCount_(graph.nodeCount()),
      sweepsLeft_(length.sweeps),
      mustFinish_(length.mustFinish),
      shortcuts_(shortcutsOfPhase(search, graph, start, mustFinish_)),
      isBrief_(search.level == 0 && shortcuts_.briefRevisitShare > 0),
      gainToStayBrief_(shortcuts_.briefGainPerNode * nodeCount_ * graph.totals.meanEdgeWeight),
      queue_(firstRound(search, graph, shortcuts_.openingOrder)),
      next_(queue_.round()) {}

void Rounds::runNext(VisitNodes visit, std::size_t batchSize) {
  const bool isFirst = visits_ == 0;
  const bool queues = (mustFinish_ || search_.settings.schedule == Schedule::Queue) && !isBrief_ &&
                      sweepsLeft_ == 0 && !(shortcuts_.opensWithSweep && isFirst);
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
  if (sweepsLeft_ > 0) {
    if (--sweepsLeft_ > 0) next_ = queue_.round();
  } else if (isBrief_) {
    if (isFirst) next_ = queue_.round().first(nodeCount_ * shortcuts_.briefRevisitShare);
  } else if (mustFinish_ || roundGain > std::max(0.0, search_.settings.plan.tolerance * gain_)) {
    if (queues) queue_.startNextRound();
    next_ = queue_.round();
  }
}

}  // namespace communities
