#pragma once

#include "optimiser/moving/bath_move.hpp"
#include "optimiser/search.hpp"

namespace communities {

/// Cools a heat bath from the heat at which groups form until no node moves. It has from 1 label to
/// as many as the graph has nodes, and goes by the search's objective, which has a resolution.
class Bath {
 public:
  /// A bath that is stopped while it is hot has found nothing. One that `FitsIn` leaves out sweeps
  /// instead, wherever the call's progress falls behind its time limit.
  enum class TimeLimit { Stops, FitsIn };

  explicit Bath(Search& search, TimeLimit timeLimit = TimeLimit::Stops);

  bool hasLeftOutSweeps() const { return hasLeftOutSweeps_; }

  /// From random labels.
  Membership cool(const Graph& graph, CommunityId labelCount, std::uint32_t sweeps);

  /// From given labels, and from a heat that true groups outlast.
  Membership reheat(const Graph& graph, CommunityId labelCount, std::uint32_t sweeps,
                    Membership labels);

  /// Without heat.
  void quench(const Graph& graph, CommunityId labelCount, Membership& labels);

 private:
  void coolFrom(double share, const Graph& graph, CommunityId labelCount, std::uint32_t sweeps,
                Membership& labels);
  void sweep(const Graph& graph, const BathMove& choice, std::uint32_t sweeps, Membership& labels);

  Search& search_;
  GumbelNoise noise_;
  TimeLimit timeLimit_;
  double startTime_;  ///< Times are shares of the limit.
  double timePerCost_ = 0;
  bool hasSwept_ = false;
  bool hasLeftOutSweeps_ = false;
};

}  // namespace communities
