#include "live/labels.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

namespace communities::live {

void Labels::grow(NodeId room) {
  labelOf_.resize(room, kNone);
  hasMoved_.grow(room);
  placeInTouched_.resize(room, kNone);
}

void Labels::give(CommunityId community, CommunityId label) {
  if (label >= states_.size()) states_.resize(label + 1);
  states_[label] = State::Held;
  labelOf_[community] = label;
}

void Labels::noteLeaving(NodeId node, CommunityId community) {
  if (!hasMoved_.insert(node)) return;
  movers_.push_back({node, community == kNone ? kNone : labelOf_[community]});
  if (community != kNone) touch(community);
}

void Labels::touch(CommunityId community) {
  if (placeInTouched_[community] != kNone) return;
  placeInTouched_[community] = touched_.size();
  touched_.push_back({community, labelOf_[community], 0});
}

/// The largest comes first; among equals that of the larger community, then of the lower label.
/// Each community also overlaps `kNone` by 0, which stands for a new label.
std::vector<Labels::Overlap> Labels::measureOverlaps(const Roster& roster) {
  std::vector<Overlap> parts;
  std::vector<NodeId> arrivals(touched_.size());
  for (const Mover& mover : movers_) {
    const CommunityId community = roster.communityOf(mover.node);
    if (community == kNone) continue;
    touch(community);
    arrivals.resize(touched_.size());
    ++arrivals[placeInTouched_[community]];
    if (mover.label != kNone) parts.push_back({community, mover.label, 1});
  }
  for (Overlap& stayed : touched_) {
    stayed.size = roster.sizeOf(stayed.community) - arrivals[placeInTouched_[stayed.community]];
    if (stayed.size > 0) parts.push_back(stayed);
    if (roster.sizeOf(stayed.community) > 0) parts.push_back({stayed.community, kNone, 0});
  }
  std::sort(parts.begin(), parts.end(), [](const Overlap& a, const Overlap& b) {
    return std::tie(a.community, a.label) < std::tie(b.community, b.label);
  });
  std::vector<Overlap> overlaps;
  for (const Overlap& part : parts) {
    const bool isSame = !overlaps.empty() && overlaps.back().community == part.community &&
                        overlaps.back().label == part.label;
    if (!isSame) overlaps.push_back({part.community, part.label, 0});
    overlaps.back().size += part.size;
  }
  std::sort(overlaps.begin(), overlaps.end(), [&](const Overlap& a, const Overlap& b) {
    return std::tuple(b.size, roster.sizeOf(b.community), a.label, a.community) <
           std::tuple(a.size, roster.sizeOf(a.community), b.label, b.community);
  });
  return overlaps;
}

Relabelled Labels::settle(const Roster& roster) {
  const std::vector<Overlap> overlaps = measureOverlaps(roster);
  for (const Overlap& before : touched_) {
    if (before.label != kNone) states_[before.label] = State::Offered;
    labelOf_[before.community] = placeInTouched_[before.community] = kNone;
  }
  for (const auto& [community, label, size] : overlaps) {
    if (labelOf_[community] != kNone) continue;
    if (label == kNone) {
      give(community, takeLowestFree());
    } else if (states_[label] == State::Offered) {
      give(community, label);
    }
  }

  Relabelled changed;
  std::vector<NodeId> members;
  for (const auto& [community, label, stayed] : touched_) {
    // Only now, so that no label passes from one community to an unrelated one in a single call.
    if (label != kNone && states_[label] == State::Offered) release(label);
    if (stayed > 0 && labelOf_[community] != label) roster.appendMembers(community, members);
  }
  for (const NodeId node : members) {
    if (!hasMoved_.has(node)) changed.nodes.push_back(node);
  }
  for (const auto& [node, label] : movers_) {
    const CommunityId community = roster.communityOf(node);
    if (community != kNone && labelOf_[community] != label) changed.nodes.push_back(node);
  }
  for (const NodeId node : changed.nodes) changed.labels.push_back(of(roster.communityOf(node)));

  movers_ = {};
  touched_ = {};
  hasMoved_.clear();
  return changed;
}

CommunityId Labels::takeLowestFree() {
  if (released_.empty()) {
    while (frontier_ < states_.size() && states_[frontier_] != State::Free) ++frontier_;
    return frontier_++;
  }
  std::pop_heap(released_.begin(), released_.end(), std::greater());
  const CommunityId label = released_.back();
  released_.pop_back();
  return label;
}

void Labels::release(CommunityId label) {
  states_[label] = State::Free;
  if (label >= frontier_) return;
  released_.push_back(label);
  std::push_heap(released_.begin(), released_.end(), std::greater());
}

}  // namespace communities::live
