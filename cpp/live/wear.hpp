#pragma once

#include <vector>

#include "live/ledger.hpp"
#include "live/marks.hpp"

namespace communities::live {

/// Decides when a community is reviewed: once a share of its weight has changed. So the reviews
/// cost each edit the same on average, however large the communities are.
class Wear {
 public:
  struct Update {
    std::size_t edits;
    Weight weight;
  };

  void grow(NodeId room);

  /// In the caller's weights.
  void add(CommunityId community, Weight weight);
  void reset(CommunityId community) { wear_[community] = 0; }

  /// The communities to review in this update.
  std::vector<CommunityId> takeDue(const Roster& roster, const Ledger& ledger, Update update,
                                   std::size_t linkCount);

 private:
  /// Communities that wait for a review, the longest waiting first.
  class Line {
   public:
    void grow(NodeId room) { isWaiting_.resize(room); }
    void add(CommunityId community);
    void remove(CommunityId community) { isWaiting_[community] = 0; }
    /// `kNone` if none waits.
    CommunityId takeFirst();

   private:
    std::vector<CommunityId> order_;  ///< From `head_` on.
    std::size_t head_ = 0;
    std::vector<std::uint8_t> isWaiting_;
  };

  std::vector<Weight> wear_;
  std::vector<CommunityId> touched_;  ///< Since the last `takeDue`.
  Marks marks_;
  Line due_;
  Line slightlyWorn_;
  double spareLinks_ = 0;  ///< What `slightlyWorn_` may still spend; below 0 after a large review.
  Weight editedSinceRound_ = 0;
};

}  // namespace communities::live
