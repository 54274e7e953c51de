#include "live/rows.hpp"

#include <cmath>

#include "graph/sorted_edges.hpp"

namespace communities::live {
namespace {

/// A caller's own sum of a pair's weights may be off, as 0.3 is from 0.1 + 0.2. These are the
/// shares by which it may be too high or too low. The second is narrow, since a remainder can be a
/// real edge.
constexpr double kMostExcess = 0x1p-36;
constexpr double kMostRemainder = 0x1p-48;

std::size_t withSlack(std::size_t length) { return length + length / 4 + 1; }

bool isWhole(Weight weight) { return std::floor(weight) == weight; }

/// Knuth's sum of two numbers, with its exact error.
PairWeight twoSum(Weight first, Weight second) {
  const Weight sum = first + second;
  const Weight fromSecond = sum - first;
  return {sum, (first - (sum - fromSecond)) + (second - fromSecond)};
}

}  // namespace

PairWeight PairWeight::plus(Weight change) const {
  const PairWeight sum = twoSum(weight, change);
  return twoSum(sum.weight, sum.residue + residue);
}

std::optional<PairWeight> PairWeight::minus(Weight amount) const {
  const PairWeight left = plus(-amount);
  const bool isExact = isWhole(amount) && isWhole(left.weight);
  const double slack = (left.weight < 0 ? kMostExcess : kMostRemainder) * amount;
  if (!isExact && std::abs(left.weight) <= slack) return PairWeight();
  if (left.weight < 0) return std::nullopt;
  return left;
}

void Rows::fill(EdgeList edges) {
  const NodeId nodeCount = edges.nodeCount;
  SortedEdges sorted = sortEdges(edges, {});
  sorted.spare = {};
  const auto forEachPair = [&](auto visit) {
    for (NodeId low = 0, edge = 0; low < nodeCount; ++low) {
      while (edge < sorted.offsets[low + 1]) {
        const NodeId high = SortedEdges::endOf(sorted.keys[edge]);
        PairWeight upward;
        PairWeight downward;
        for (; edge < sorted.offsets[low + 1] && SortedEdges::endOf(sorted.keys[edge]) == high;
             ++edge) {
          PairWeight& sum = SortedEdges::isReversed(sorted.keys[edge]) ? downward : upward;
          sum = sum.plus(sorted.weights.empty() ? 1 : sorted.weights[edge]);
        }
        if (upward.weight > 0) visit(low, high, upward);
        if (downward.weight > 0) visit(high, low, downward);
      }
    }
  };

  std::vector<EdgeIndex> degrees(nodeCount);
  forEachPair([&](NodeId source, NodeId target, PairWeight) {
    ++degrees[source];
    ++degrees[target];
  });
  for (NodeId node = 0; node < nodeCount; ++node) {
    if (degrees[node] > 0) rows_[node].reserve(withSlack(degrees[node]));
  }
  forEachPair([&](NodeId source, NodeId target, PairWeight sum) {
    if (sum.residue != 0) residues_[keyOf(source, target)] = sum.residue;
    if (source == target) {
      loops_[source] = sum.weight;
    } else {
      append(source, target, sum.weight);
    }
  });
}

void Rows::grow(NodeId room) {
  rows_.resize(room);
  loops_.resize(room);
}

PairWeight Rows::weightOf(NodeId source, NodeId target) const {
  Weight weight = loops_[source];
  if (source != target) {
    const std::uint32_t place = find(source, target);
    if (place == kNone) return {};
    weight = rows_[source][place].weight;
  }
  const auto residue = residues_.find(keyOf(source, target));
  return {weight, residue == residues_.end() ? 0 : residue->second};
}

void Rows::setWeight(NodeId source, NodeId target, PairWeight weight) {
  if (weight.residue != 0) {
    residues_[keyOf(source, target)] = weight.residue;
  } else {
    residues_.erase(keyOf(source, target));
  }
  if (source == target) {
    loops_[source] = weight.weight;
  } else if (const std::uint32_t place = find(source, target); place != kNone) {
    Link& link = rows_[source][place];
    link.weight = rows_[target][link.twin].weight = weight.weight;
  } else {
    append(source, target, weight.weight);
  }
}

void Rows::dropIfEmpty(NodeId source, NodeId target) {
  const std::uint32_t place = source == target ? kNone : find(source, target);
  if (place == kNone || rows_[source][place].weight != 0) return;
  erase(target, rows_[source][place].twin);
  erase(source, place);
}

std::uint32_t Rows::find(NodeId source, NodeId target) const {
  const bool fromSource = rows_[source].size() <= rows_[target].size();
  const std::vector<Link>& row = rows_[fromSource ? source : target];
  const NodeId other = fromSource ? target : source;
  const std::uint32_t arrives = directed_ && !fromSource ? 1 : 0;
  // From the end, where the latest edges are, and those of a node that is being removed.
  for (std::uint32_t place = row.size(); place-- > 0;) {
    if (row[place].node != other || row[place].arrives != arrives) continue;
    return fromSource ? place : row[place].twin;
  }
  return kNone;
}

std::uint64_t Rows::keyOf(NodeId source, NodeId target) const {
  if (!directed_ && source > target) std::swap(source, target);
  return std::uint64_t{source} << 32U | target;
}

void Rows::append(NodeId source, NodeId target, Weight weight) {
  const auto push = [](std::vector<Link>& row, Link link) {
    if (row.size() == row.capacity()) row.reserve(withSlack(row.size()));
    row.push_back(link);
  };
  const std::uint32_t atSource = rows_[source].size();
  const std::uint32_t atTarget = rows_[target].size();
  push(rows_[source], {target, atTarget, 0, weight});
  push(rows_[target], {source, atSource, directed_ ? 1U : 0U, weight});
  linkCount_ += 2;
}

void Rows::erase(NodeId node, std::uint32_t place) {
  std::vector<Link>& row = rows_[node];
  if (place + 1 < row.size()) {
    row[place] = row.back();
    rows_[row[place].node][row[place].twin].twin = place;
  }
  row.pop_back();
  --linkCount_;
  if (row.size() <= row.capacity() / 3) row = std::vector<Link>(row);
}

}  // namespace communities::live
