#include "graph/masses.hpp"

#include <algorithm>

#include "graph/edge_list.hpp"
#include "graph/grouping.hpp"

namespace communities {
namespace {

/// Null if the list lacks the layer.
template <class Entry>
[[gnu::always_inline]] inline Entry* findLayer(std::span<Entry> list, std::uint32_t layer) {
  if (list.empty() || layer < list.front().layer || layer > list.back().layer) return nullptr;
  // Most lists have no gap, and then the layer gives the place.
  Entry* found = &list[std::min<std::size_t>(layer - list.front().layer, list.size() - 1)];
  if (found->layer == layer) return found;
  found = std::partition_point(list.data(), found,
                               [&](const Mass& mass) { return mass.layer < layer; });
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
  std::size_t missing = 0;
  for (const Mass& mass : part.list()) missing += findLayer<Mass>(own_, mass.layer) ? 0 : 1;
  if (missing > 0) openLayers(own_, part.list(), missing);
  for (const Mass& mass : part.list()) {
    Mass& sum = *findLayer<Mass>(own_, mass.layer);
    sum.out += sign * mass.out;
    sum.in += sign * mass.in;
  }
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
