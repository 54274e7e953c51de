#pragma once

#include <variant>

#include "live/edits.hpp"
#include "live/local_moves.hpp"
#include "live/price.hpp"
#include "live/region.hpp"
#include "methods/options.hpp"
#include "support/random.hpp"

namespace communities::live {

struct Changes {
  Relabelled relabelled;
  CommunityId count = 0;
  double quality = 0;
};

/// A graph that changes, and its partition under modularity or CPM.
class LiveGraph {
 public:
  /// Reads the options `objective`, `seed` and `initial`, whose labels can index an array. No
  /// pair weighs less than 0, and CPM has its resolution.
  LiveGraph(EdgeList edges, const Options& options);

  std::variant<Changes, Refusal> update(const Edits& edits);
  Changes setResolution(double resolution);

  const State& state() const { return state_; }

  /// The work of all reviews and fresh runs since the start.
  const Stats& stats() const { return stats_; }

 private:
  /// The labels that a resolution had.
  struct Visit {
    double resolution;
    Membership labels;
  };

  void adapt(const Impact& impact);
  void reviewCommunities(std::span<const CommunityId> communities);
  bool wantsFreshRun(const Impact& impact);
  void takeFreshRunIfBetter();
  void remember(Visit visit);
  Changes changesOf(Relabelled relabelled) const;

  Options options_;
  State state_;
  LocalMoves moves_;
  RegionCutter cutter_;
  Price price_;
  Random random_;
  Stats stats_;
  Weight changedSinceFreshRun_ = 0;
  std::vector<Visit> visits_;  ///< Since the last edit, the latest last.
};

}  // namespace communities::live
