// What nodes weigh in each layer of a layered graph. A node is listed only in the layers it is in.
#pragma once

#include <span>
#include <vector>

#include "support/types.hpp"

namespace communities {

/// A set of nodes is expected to hold the weight `out * in` of this layer.
struct Mass {
  std::uint32_t layer;
  double out;
  double in;
};

/// Each node's masses, by rising layer.
struct MassTable {
  std::vector<std::uint32_t> offsets;  ///< Empty in a graph without layers.
  std::vector<Mass> masses;

  std::span<const Mass> of(NodeId node) const {
    return {masses.data() + offsets[node], masses.data() + offsets[node + 1]};
  }
};

/// Sums the masses by their owner and their layer.
MassTable tabulateMasses(std::span<const Mass> masses, Membership ownerOf, NodeId ownerCount);

MassTable sumMasses(const MassTable& nodes, MembershipView groupOf, CommunityId groupCount);

/// The masses of a set of nodes. It borrows a table's row, and copies that at its first change.
class MassSum {
 public:
  MassSum() = default;
  explicit MassSum(std::span<const Mass> row) : borrowed_(row) {}

  /// `sign` is 1, or -1 to take the part away.
  void add(const MassSum& part, double sign);

  /// The weight that is expected between the two sets. The time follows the shorter list.
  [[gnu::always_inline]] double expectedWith(const MassSum& other) const {
    // The usual case: one layer, against a list without gaps.
    const std::span<const Mass> own = list();
    const std::span<const Mass> theirs = other.list();
    if (!recent_.empty() || !other.recent_.empty()) return expectedWithRecent(other);
    if (own.size() == 1 && !theirs.empty()) {
      const std::uint32_t place = own[0].layer - theirs[0].layer;
      if (place < theirs.size() && theirs[place].layer == own[0].layer) {
        return own[0].out * theirs[place].in + own[0].in * theirs[place].out;
      }
    }
    return expectedBetween(own, theirs);
  }

 private:
  static double expectedBetween(std::span<const Mass> shorter, std::span<const Mass> longer);

  double expectedWithRecent(const MassSum& other) const;

  std::span<const Mass> list() const { return own_.empty() ? borrowed_ : own_; }

  std::span<const Mass> borrowed_;
  std::vector<Mass> own_;
  /// The layers that a long list has gained of late. Making room in it for each would move them
  /// all.
  std::vector<Mass> recent_;
};

}  // namespace communities
