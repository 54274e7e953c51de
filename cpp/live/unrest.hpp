#pragma once

#include <utility>
#include <vector>

#include "support/types.hpp"

namespace communities::live {

/// The nodes that may want to move. A visit tells by how much a node's own community leads, and the
/// node waits until changes have used that lead up. So an edit at a hub seldom reads its row.
class Unrest {
 public:
  void grow(NodeId room) {
    leads_.resize(room);
    isWaiting_.resize(room);
  }

  void erode(NodeId node, Weight weight) {
    leads_[node] -= weight;
    if (leads_[node] > 0 || isWaiting_[node] != 0) return;
    isWaiting_[node] = 1;
    waiting_.push_back(node);
  }

  /// The nodes that wait. Each must be visited, and then be given its lead.
  std::vector<NodeId> takeRound() { return std::exchange(waiting_, {}); }

  void noteVisit(NodeId node, Weight lead) {
    leads_[node] = lead;
    isWaiting_[node] = 0;
  }

  /// The next change at the node brings a visit.
  void forgetLead(NodeId node) { leads_[node] = 0; }

 private:
  std::vector<Weight> leads_;
  std::vector<std::uint8_t> isWaiting_;
  std::vector<NodeId> waiting_;
};

}  // namespace communities::live
