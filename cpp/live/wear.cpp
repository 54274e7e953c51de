#include "live/wear.hpp"

#include <cmath>

namespace communities::live {
namespace {

/// A community is due once edits have touched this share of its strength.
constexpr double kDueShare = 0.06;

/// From this share on, it does not wait for its turn.
constexpr double kUrgentShare = 0.25;

/// Edits that are spread evenly make all communities due at once. An update reviews only so many
/// times its own weight, which is enough to keep up, and leaves the others waiting.
constexpr double kReviewedPerEdited = 18;

/// Small updates have time to spare: so many links, times the root of their edits. It goes to
/// communities that are worn by a smaller share, which matters where structure is weak.
constexpr double kSpareLinks = 1000;
constexpr double kSlightShare = 0.01;

/// Edits change the scale of modularity, and what a community's neighbours offer. So all are due,
/// touched or not, once this share of the whole graph has changed.
constexpr double kRoundShare = 0.25;

}  // namespace

void Wear::Line::add(CommunityId community) {
  if (std::exchange(isWaiting_[community], 1) == 0) order_.push_back(community);
}

CommunityId Wear::Line::takeFirst() {
  if (2 * head_ >= order_.size()) {
    order_.erase(order_.begin(), order_.begin() + std::exchange(head_, 0));
  }
  while (head_ < order_.size()) {
    const CommunityId community = order_[head_++];
    if (std::exchange(isWaiting_[community], 0) != 0) return community;
  }
  return kNone;
}

void Wear::grow(NodeId room) {
  wear_.resize(room);
  marks_.grow(room);
  due_.grow(room);
  slightlyWorn_.grow(room);
}

void Wear::add(CommunityId community, Weight weight) {
  wear_[community] += weight;
  if (marks_.insert(community)) touched_.push_back(community);
}

std::vector<CommunityId> Wear::takeDue(const Roster& roster, const Ledger& ledger, Update update,
                                       std::size_t linkCount) {
  const std::vector<Weight>& strength = ledger.communities().strength;
  const Weight weight = ledger.totals().weight;
  std::vector<CommunityId> taken;
  const auto take = [&](CommunityId community) -> Weight {
    if (roster.sizeOf(community) == 0 || !marks_.insert(community)) return 0;
    taken.push_back(community);
    wear_[community] = 0;
    due_.remove(community);
    slightlyWorn_.remove(community);
    return strength[community];
  };
  const auto takeFrom = [&](Line& line, double& allowance, double costOfStrength) {
    for (CommunityId next = 0; allowance > 0 && (next = line.takeFirst()) != kNone;) {
      allowance -= take(next) * costOfStrength;
    }
  };

  double allowance = kReviewedPerEdited * 2 * ledger.inUnits(update.weight);
  marks_.clear();
  for (const CommunityId community : std::exchange(touched_, {})) {
    const Weight wear = ledger.inUnits(wear_[community]);
    if (wear >= kUrgentShare * strength[community]) {
      allowance -= take(community);
    } else if (wear >= kSlightShare * strength[community]) {
      (wear >= kDueShare * strength[community] ? due_ : slightlyWorn_).add(community);
    }
  }
  editedSinceRound_ += update.weight;
  if (ledger.inUnits(editedSinceRound_) > kRoundShare * weight) {
    editedSinceRound_ = 0;
    for (CommunityId community = 0; community < roster.bound(); ++community) {
      if (strength[community] > 0 && !marks_.has(community)) due_.add(community);
    }
  }
  takeFrom(due_, allowance, 1);
  spareLinks_ = std::min(spareLinks_, 0.0) + kSpareLinks * std::sqrt(update.edits);
  takeFrom(slightlyWorn_, spareLinks_, weight > 0 ? linkCount / (2 * weight) : 0);
  marks_.clear();
  return taken;
}

}  // namespace communities::live
