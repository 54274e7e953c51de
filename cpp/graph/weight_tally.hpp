#pragma once

#include <span>
#include <utility>

#include "graph/graph.hpp"

namespace communities {

/// Sums edge weights by the community at their far end: the innermost loop of every phase.
/// Each sum is the field `tally` of the caller's own record of that community, so that adding to it
/// also fetches what the caller reads next. The sums start at zero, and the caller leaves them so
/// by taking each one that was reached.
template <class Record>
class WeightTally {
 public:
  using Sum = decltype(Record::tally);

  /// `list` needs room for every edge that is added.
  WeightTally(Record* records, CommunityId* list) : records_(records), first_(list), next_(list) {}

  [[gnu::always_inline]] void add(CommunityId community, Sum weight) {
    const Sum before = records_[community].tally;
    records_[community].tally = before + weight;
    // Always written and only sometimes kept, because a branch here would be mispredicted.
    *next_ = community;
    next_ += before == 0 ? 1 : 0;
  }

  template <class CommunityOf>
  [[gnu::always_inline]] void add(const Adjacency<Sum>& adjacency, NodeId node,
                                  CommunityOf communityOf) {
    adjacency.forEachEdge(node,
                          [&](NodeId neighbor, Sum weight) { add(communityOf(neighbor), weight); });
  }

  /// As `add`, but a short row lists a community once for each edge into it. A loop over the list
  /// then runs as often as the one over the edges did, so the processor foresees its end.
  template <class CommunityOf>
  [[gnu::always_inline]] void addRow(const Adjacency<Sum>& adjacency, NodeId node,
                                     CommunityOf communityOf) {
    if (adjacency.neighborsOf(node).size() > kShortRow) return add(adjacency, node, communityOf);
    adjacency.forEachEdge(node, [&](NodeId neighbor, Sum weight) {
      const CommunityId community = communityOf(neighbor);
      records_[community].tally += weight;
      *next_++ = community;
    });
  }

  /// A community that is listed again, also where negative weights cancel, then takes zero.
  std::span<CommunityId> reached() const { return {first_, next_}; }

  Sum take(CommunityId community) { return std::exchange(records_[community].tally, 0); }

 private:
  /// Up to here, a mispredicted branch costs more than looking at repeats.
  static constexpr std::size_t kShortRow = 12;

  Record* records_;
  CommunityId* first_;
  CommunityId* next_;
};

}  // namespace communities
