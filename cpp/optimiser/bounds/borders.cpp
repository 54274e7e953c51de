#include "optimiser/bounds/borders.hpp"

namespace communities {
namespace {

/// An edge that goes into the maps takes about as long as so many that are only read.
constexpr double kWorkOfTie = 8;

}  // namespace

Borders::Borders(const Graph& graph, const Grouping& communities)
    : graph_(graph),
      communityOf_(communities.groupOf),
      firstMembers_(listMembers(communities)),
      newMembers_(communities.count),
      listedFor_(graph.nodeCount(), kNone),
      weightToOwn_(graph.nodeCount()),
      borders_(communities.count) {
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    graph.forEachEdge(node, [&](NodeId other, Weight weight) {
      if (communityOf_[other] == communityOf_[node]) weightToOwn_[node] += weight;
    });
  }
}

NodeId Borders::takeBest(CommunityId community, FunctionRef<bool(CommunityId, NodeId)> gives) {
  make(community);
  Stretch* best = nullptr;
  for (auto& [giver, stretch] : borders_[community].stretches) {
    ++work_;
    if (best != nullptr && stretch.ties.weight < best->ties.weight) continue;
    if (!hasBest(community, giver, stretch)) continue;
    const bool leads = best == nullptr || stretch.ties.weight > best->ties.weight ||
                       stretch.nodes.top() > best->nodes.top();
    if (leads && gives(giver, stretch.nodes.top().second)) best = &stretch;
  }
  if (best == nullptr) return kNone;
  const auto taken = best->nodes.top();
  while (!best->nodes.empty() && best->nodes.top() == taken) best->nodes.pop();
  return taken.second;
}

/// Drops or mends the entries at the top that are out of date.
bool Borders::hasBest(CommunityId community, CommunityId giver, Stretch& stretch) {
  for (; !stretch.nodes.empty(); ++work_) {
    const auto [gain, node] = stretch.nodes.top();
    const bool isThere = communityOf_[node] == giver;
    if (isThere && gainOf(community, node) == gain) return true;
    stretch.nodes.pop();
    if (isThere) offer(community, node);
  }
  return false;
}

std::optional<Weight> Borders::gainOf(CommunityId community, NodeId node) const {
  const auto& ties = borders_[community].tiesOfNode;
  const auto found = ties.find(node);
  if (found == ties.end()) return std::nullopt;
  return found->second.weight - weightToOwn_[node];
}

void Borders::offer(CommunityId community, NodeId node) {
  const std::optional<Weight> gain = gainOf(community, node);
  if (gain) borders_[community].stretches[communityOf_[node]].nodes.emplace(*gain, node);
}

void Borders::noteMove(NodeId node, CommunityId from) {
  const CommunityId to = communityOf_[node];
  if (!borders_[to].isMade) newMembers_[to].push_back(node);
  work_ += graph_.degreeOf(node);
  weightToOwn_[node] = 0;
  graph_.forEachEdge(node, [&](NodeId other, Weight weight) {
    const CommunityId owner = communityOf_[other];
    if (owner == from) weightToOwn_[other] -= weight;
    if (owner == to) {
      weightToOwn_[other] += weight;
      weightToOwn_[node] += weight;
    }
    tie(from, other, owner, weight, -1);
    tie(to, other, owner, weight, 1);
    tie(owner, node, from, weight, -1);
    tie(owner, node, to, weight, 1);
  });
}

void Borders::make(CommunityId community) {
  if (std::exchange(borders_[community].isMade, true)) return;
  for (const std::span<const NodeId> list :
       {firstMembers_.of(community), std::span<const NodeId>(newMembers_[community])}) {
    for (const NodeId node : list) {
      if (communityOf_[node] != community || listedFor_[node] == community) continue;
      listedFor_[node] = community;
      work_ += graph_.degreeOf(node);
      graph_.forEachEdge(node, [&](NodeId other, Weight weight) {
        tie(community, other, communityOf_[other], weight, 1);
      });
    }
  }
}

/// Counts an edge from the community to a node of `owner` in, or with the sign -1 out.
void Borders::tie(CommunityId community, NodeId node, CommunityId owner, Weight weight, int sign) {
  Border& border = borders_[community];
  if (!border.isMade || owner == community || weight <= 0) return;
  work_ += kWorkOfTie;
  Stretch& stretch = border.stretches[owner];
  Ties& ties = border.tiesOfNode[node];
  for (Ties* const sum : {&stretch.ties, &ties}) {
    sum->weight += sign * weight;
    sum->count += sign;
  }
  if (sign > 0) stretch.nodes.emplace(ties.weight - weightToOwn_[node], node);
  if (ties.count == 0) border.tiesOfNode.erase(node);
  if (stretch.ties.count == 0) border.stretches.erase(owner);
}

}  // namespace communities
