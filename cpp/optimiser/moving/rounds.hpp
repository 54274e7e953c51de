#pragma once

#include <span>

#include "optimiser/moving/node_queue.hpp"
#include "optimiser/search.hpp"
#include "support/function_ref.hpp"

namespace communities {

/// Visits some nodes and returns the gain. It keeps the queue up to date, if given one.
using VisitNodes = FunctionRef<double(std::span<const NodeId>, NodeQueue*)>;

/// By default a phase ends by its gains, or at the time limit.
struct PhaseLength {
  std::uint32_t sweeps = 0;  ///< Above 0, so many rounds over all nodes, whatever they gain.
  /// For forced moves, of which a node makes at most one. The phase takes no shortcut, and goes on
  /// until no node waits, whatever it loses, and past the time limit.
  bool mustFinish = false;
};

/// The schedule of one moving phase: which nodes are visited when, and when it ends.
class Rounds {
 public:
  Rounds(Search& search, const Graph& graph, MembershipView start, PhaseLength length);

  /// The nodes that the next round visits; none once the phase is over.
  std::span<const NodeId> next() const { return next_; }

  void runNext(VisitNodes visit, std::size_t batchSize);

  /// Those of the plan that apply to this phase.
  const Shortcuts& shortcuts() const { return shortcuts_; }

  /// Of all rounds so far, in units of edge weight.
  double gain() const { return gain_; }

 private:
  Search& search_;
  NodeId nodeCount_;
  std::uint32_t sweepsLeft_;
  bool mustFinish_;
  const Shortcuts& shortcuts_;
  bool isBrief_;
  double gainToStayBrief_;
  NodeQueue queue_;
  std::span<const NodeId> next_;
  double gain_ = 0;
  double visits_ = 0;
  double nextReport_ = 0;
};

}  // namespace communities
