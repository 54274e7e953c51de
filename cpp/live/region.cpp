#include "live/region.hpp"

#include "graph/weight_tally.hpp"

namespace communities::live {

void RegionCutter::grow(NodeId room) {
  placeOfNode_.resize(room, kNone);
  placeOfCommunity_.resize(room, kNone);
}

Region RegionCutter::cut(const State& state, std::span<const CommunityId> communities) {
  Region region;
  for (const CommunityId community : communities) {
    state.roster.appendMembers(community, region.members);
  }
  writeRows(state, region);

  const NodeId anchorCount = region.anchorCount;
  Graph& graph = region.graph;
  graph.totals = state.ledger.totals();
  graph.totals.meanEdgeWeight =
      2 * graph.totals.weight / std::max<std::size_t>(2, state.rows.linkCount());
  resizeWeights(graph.nodes, anchorCount + region.members.size(), graph.totals.directed);
  for (const CommunityId anchor : region.communities) {
    addWeights(graph.nodes, region.start.size(), state.ledger.communities(), anchor, 1);
    region.start.push_back(region.start.size());
  }
  for (const CommunityId community : communities) {
    region.start.resize(region.start.size() + state.roster.sizeOf(community),
                        region.communities.size());
    region.communities.push_back(community);
  }
  for (NodeId member = 0; member < region.members.size(); ++member) {
    addWeights(graph.nodes, anchorCount + member, state.ledger.nodes(), region.members[member], 1);
  }
  return region;
}

/// Also finds the anchors. They are numbered after the members until their count is known.
void RegionCutter::writeRows(const State& state, Region& region) {
  const std::span<const NodeId> members = region.members;
  const NodeId memberCount = members.size();
  std::size_t linkCount = 0;
  for (NodeId member = 0; member < memberCount; ++member) {
    placeOfNode_[members[member]] = member;
    linkCount += state.rows.of(members[member]).size();
  }
  const auto placeOf = [&](NodeId node) {
    if (placeOfNode_[node] != kNone) return placeOfNode_[node];
    const CommunityId community = state.roster.communityOf(node);
    if (placeOfCommunity_[community] == kNone) {
      placeOfCommunity_[community] = memberCount + region.communities.size();
      region.communities.push_back(community);
    }
    return placeOfCommunity_[community];
  };

  struct Record {
    Weight tally;
  };
  std::vector<Record> records(memberCount + std::min<std::size_t>(linkCount, state.roster.count()));
  Buffer<NodeId> neighbors(linkCount + 1);
  Buffer<Weight> weights(linkCount);
  std::vector<EdgeIndex> ends(memberCount);
  EdgeIndex length = 0;
  for (NodeId member = 0; member < memberCount; ++member) {
    WeightTally tally(records.data(), neighbors.data() + length);
    for (const Link& link : state.rows.of(members[member])) {
      tally.add(placeOf(link.node), link.weight);
    }
    for (const NodeId place : tally.reached()) {
      neighbors[length] = place;
      weights[length] = state.ledger.inUnits(tally.take(place));
      // Beside the heaviest edges, the lightest can come to nothing.
      length += weights[length] > 0 ? 1 : 0;
    }
    ends[member] = length;
  }
  for (const NodeId node : members) placeOfNode_[node] = kNone;
  for (const CommunityId anchor : region.communities) placeOfCommunity_[anchor] = kNone;

  const NodeId anchorCount = region.anchorCount = region.communities.size();
  neighbors.shrink(length);
  weights.shrink(length);
  for (NodeId& place : neighbors) {
    place = place < memberCount ? place + anchorCount : place - memberCount;
  }
  Graph& graph = region.graph;
  graph.offsets = Buffer<EdgeIndex>(anchorCount + memberCount + 1);
  std::copy(ends.begin(), ends.end(), std::fill_n(graph.offsets.begin(), anchorCount + 1, 0));
  graph.neighbors = std::move(neighbors);
  graph.weights = std::move(weights);
}

}  // namespace communities::live
