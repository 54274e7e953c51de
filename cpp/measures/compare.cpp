#include "measures/compare.hpp"

#include <algorithm>
#include <cmath>

#include "measures/matching.hpp"
#include "support/portable_math.hpp"

namespace communities {
namespace {

struct Spread {
  double pairs = 0;  ///< Of nodes in the same group.
  double entropy = 0;
};

[[gnu::noinline]] Spread spreadOf(std::span<const NodeId> sizes, double nodeCount) {
  Spread spread;
  for (const double size : sizes) {
    spread.pairs += size * (size - 1) / 2;
    spread.entropy += size / nodeCount * portable::log(nodeCount / size);
  }
  return spread;
}

}  // namespace

double adjustedRand(const Contingency& table) {
  const auto nodeCount = static_cast<double>(table.cellOf.size());
  const double inRows = spreadOf(table.rowSizes, nodeCount).pairs;
  const double inColumns = spreadOf(table.columnSizes, nodeCount).pairs;
  const double inCells = spreadOf(table.cellSizes, nodeCount).pairs;
  const double disputed = (inRows - inCells) + (inColumns - inCells);
  if (disputed == 0) return 1;
  const double pairs = nodeCount * (nodeCount - 1) / 2;
  return 1 - disputed / ((inRows * (pairs - inColumns) + inColumns * (pairs - inRows)) / pairs);
}

Comparison compare(const Grouping& first, const Grouping& second) {
  if (first.groupOf.empty()) return {};
  const auto nodeCount = static_cast<double>(first.groupOf.size());
  // Matching is quickest with few rows. The tie-break makes the greedy one symmetric too.
  const bool firstGivesRows =
      first.count != second.count ? first.count < second.count : first.groupOf < second.groupOf;
  const Contingency table(firstGivesRows ? first : second, firstGivesRows ? second : first);
  const Spread rows = spreadOf(table.rowSizes, nodeCount);
  const Spread columns = spreadOf(table.columnSizes, nodeCount);
  const Spread cells = spreadOf(table.cellSizes, nodeCount);

  Comparison result;
  if (cells.pairs > 0) result.fmi = cells.pairs / std::sqrt(rows.pairs * columns.pairs);
  const double disputedPairs = (rows.pairs - cells.pairs) + (columns.pairs - cells.pairs);
  if (disputedPairs == 0) return result;

  const double pairs = nodeCount * (nodeCount - 1) / 2;
  const double entropies = rows.entropy + columns.entropy;
  result.rand = 1 - disputedPairs / pairs;
  result.ari = adjustedRand(table);
  result.vi = std::max(2 * cells.entropy - entropies, 0.0);
  result.nmi = std::max(1 - result.vi / entropies, 0.0);
  result.accuracy = matchedNodes(table) / nodeCount;
  return result;
}

}  // namespace communities
