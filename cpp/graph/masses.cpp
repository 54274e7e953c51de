#include "graph/masses.hpp"

#include <algorithm>
#include <utility>

#include "graph/edge_list.hpp"
#include "graph/grouping.hpp"

namespace communities {
namespace {

/// Up to this length, a list makes room for a new layer at once.
constexpr std::size_t kShortList = 256;

constexpr std::size_t kFirstStep = 8;

/// The place of the first layer from this one on, which lies within the list's range. The layers
/// are mostly spread evenly, so the search widens from a guess.
[[gnu::noinline]] std::size_t searchLayer(std::span<const Mass> list, std::uint32_t layer) {
  const double share =
      1.0 * (layer - list.front().layer) / (list.back().layer - list.front().layer);
  auto low = static_cast<std::size_t>(share * (list.size() - 1));
  std::size_t high = low;
  for (std::size_t step = kFirstStep; list[low].layer > layer; step *= 2) {
    high = std::exchange(low, low - std::min(low, step));
  }
  for (std::size_t step = kFirstStep; list[high].layer < layer; step *= 2) {
    low = std::exchange(high, std::min(high + step, list.size() - 1));
  }
  return std::partition_point(&list[low], &list[high],
                              [&](const Mass& mass) { return mass.layer < layer; }) -
         list.data();
}

/// Null if the list lacks the layer.
template <class Entry>
[[gnu::always_inline]] inline Entry* findLayer(std::span<Entry> list, std::uint32_t layer) {
  if (list.empty() || layer < list.front().layer || layer > list.back().layer) return nullptr;
  // Most lists have no gap, and then the layer gives the place.
  Entry* found = &list[std::min<std::size_t>(layer - list.front().layer, list.size() - 1)];
  if (found->layer != layer) found = &list[searchLayer(list, layer)];
  return found->layer == layer ? found : nullptr;
}

/// Gives `list` an empty mass in each of the `missing` layers that only `part` has.
void openLayers(std::vector<Mass>& list, std::span<const Mass> part, std::size_t missing) {
  std::size_t left = list.size();
  list.resize(left + missing);
  for (std::size_t place = list.size(), next = part.size(); place > left;) {
    const std::uint32_t layer = part[next - 1].layer;
    const bool movesUp = left > 0 && list[left - 1].layer >= layer;
    if (!movesUp || list[left - 1].layer == layer) --next;
    list[--place] = movesUp ? list[--left] : Mass{layer, 0, 0};
  }
}

void addMass(Mass& sum, const Mass& mass, double sign) {
  sum.out += sign * mass.out;
  sum.in += sign * mass.in;
}

[[gnu::noinline]] void addMasses(std::vector<Mass>& list, std::span<const Mass> part, double sign) {
  std::size_t missing = 0;
  for (const Mass& mass : part) missing += findLayer<Mass>(list, mass.layer) ? 0 : 1;
  if (missing > 0) openLayers(list, part, missing);
  for (const Mass& mass : part) addMass(*findLayer<Mass>(list, mass.layer), mass, sign);
}

}  // namespace

MassTable tabulateMasses(std::span<const Mass> masses, Membership ownerOf, NodeId ownerCount) {
  Membership layerOf(masses.size());
  for (std::size_t index = 0; index < masses.size(); ++index) layerOf[index] = masses[index].layer;
  const CommunityId layerCount = largestId(layerOf) + 1;
  const Members byLayer = listMembers({std::move(layerOf), layerCount});
  const Members byOwner = listMembers({std::move(ownerOf), ownerCount}, byLayer.nodes);

  MassTable table{std::vector<std::uint32_t>(ownerCount + 1), std::vector<Mass>(masses.size())};
  std::uint32_t count = 0;
  for (NodeId owner = 0; owner < ownerCount; ++owner) {
    std::uint32_t layer = kNone;
    for (const NodeId index : byOwner.of(owner)) {
      const Mass& mass = masses[index];
      if (std::exchange(layer, mass.layer) != mass.layer) table.masses[count++].layer = layer;
      table.masses[count - 1].out += mass.out;
      table.masses[count - 1].in += mass.in;
    }
    table.offsets[owner + 1] = count;
  }
  table.masses.resize(count);
  return table;
}

MassTable sumMasses(const MassTable& nodes, MembershipView groupOf, CommunityId groupCount) {
  if (nodes.offsets.empty()) return {};
  Membership ownerOf(nodes.masses.size());
  for (NodeId node = 0; node < groupOf.size(); ++node) {
    std::fill_n(ownerOf.begin() + nodes.offsets[node], nodes.of(node).size(), groupOf[node]);
  }
  return tabulateMasses(nodes.masses, std::move(ownerOf), groupCount);
}

void MassSum::add(const MassSum& part, double sign) {
  if (own_.empty()) own_.assign(borrowed_.begin(), borrowed_.end());
  for (const std::span<const Mass> masses : {part.list(), std::span<const Mass>(part.recent_)}) {
    if (own_.size() <= kShortList) {
      addMasses(own_, masses, sign);
      continue;
    }
    std::vector<Mass> missing;
    for (const Mass& mass : masses) {
      Mass* const sum = findLayer<Mass>(own_, mass.layer);
      if (sum == nullptr)
        missing.push_back(mass);
      else
        addMass(*sum, mass, sign);
    }
    addMasses(recent_, missing, sign);
    if (recent_.size() > own_.size() / std::max<std::size_t>(recent_.size(), 1)) {
      addMasses(own_, std::exchange(recent_, {}), 1);
    }
  }
}

[[gnu::noinline]] double MassSum::expectedWithRecent(const MassSum& other) const {
  return expectedBetween(list(), other.list()) + expectedBetween(list(), other.recent_) +
         expectedBetween(recent_, other.list()) + expectedBetween(recent_, other.recent_);
}

[[gnu::noinline]] double MassSum::expectedBetween(std::span<const Mass> shorter,
                                                  std::span<const Mass> longer) {
  if (shorter.size() > longer.size()) std::swap(shorter, longer);
  double expected = 0;
  for (const Mass& mass : shorter) {
    const Mass* const match = findLayer(longer, mass.layer);
    if (match != nullptr) expected += mass.out * match->in + mass.in * match->out;
  }
  return expected;
}

}  // namespace communities
