#pragma once

#include <vector>

#include "graph/grouping.hpp"

namespace communities {

/// How many nodes each community of one partition (a row) shares with each of another (a column).
/// Only cells that hold a node are kept, row after row.
struct Contingency {
  Contingency(const Grouping& rows, const Grouping& columns);

  std::vector<NodeId> rowSizes;
  std::vector<NodeId> columnSizes;
  std::vector<NodeId> cellSizes;
  Membership rowOf;
  Membership columnOf;
  Membership cellOf;  ///< By node.
};

}  // namespace communities
