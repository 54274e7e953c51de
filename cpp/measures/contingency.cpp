#include "measures/contingency.hpp"

namespace communities {

Contingency::Contingency(const Grouping& rows, const Grouping& columns)
    : rowSizes(groupSizes(rows.groupOf, rows.count)),
      columnSizes(groupSizes(columns.groupOf, columns.count)) {
  Grouping cells = intersect(rows, columns);
  cellSizes = groupSizes(cells.groupOf, cells.count);
  rowOf = contract(cells, rows.groupOf);
  columnOf = contract(cells, columns.groupOf);
  cellOf = std::move(cells.groupOf);
}

}  // namespace communities
