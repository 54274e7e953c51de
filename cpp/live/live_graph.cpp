// An update is answered in three steps, each wider and rarer than the one before: moves of the
// nodes and groups around the edits, reviews of the communities that edits have worn, and a fresh
// run.
#include "live/live_graph.hpp"

#include <cmath>

#include "live/review.hpp"
#include "live/snapshot.hpp"
#include "methods/find_communities.hpp"
#include "support/error.hpp"

namespace communities::live {
namespace {

/// Reviews start from the present communities, and on a small graph can stay in an optimum that a
/// fresh run avoids. So one is made after each `kSmallGraphShare` of change, at about a
/// millisecond.
constexpr std::size_t kSmallGraphLinks = 16384;
constexpr double kSmallGraphShare = 0.01;

/// After an update that changes this share of any graph, a fresh run adds little to the wait.
constexpr double kUpheavalShare = 0.5;

/// A fresh run recolours many nodes, so it must lead by this share of the graph's weight.
constexpr double kFreshRunLead = 0.006;

/// The labels of so many resolutions are kept, and of more while they fit in `kRememberedLabels`.
constexpr std::size_t kFewestVisits = 16;
constexpr std::size_t kRememberedLabels = 1U << 22U;

void refuseOverflow(const EdgeList& edges) {
  const EdgeIndex edge = findOverflow(edges, 0);
  if (edge == kNone) return;
  fail(ErrorCode::InvalidGraph, {"weight[", edge, "] takes the total weight past ",
                                 kMostTotalWeight, ", the most that a live graph can hold."});
}

Membership startLabels(const EdgeList& edges, const Options& options) {
  Monitor monitor;
  if (options.initial.empty()) return findCommunities(edges.copy(), options, monitor).membership;
  Membership labels;
  for (const double label : options.initial) {
    labels.push_back(label == kNewNode ? kNone : static_cast<CommunityId>(label));
  }
  return labels;
}

}  // namespace

LiveGraph::LiveGraph(EdgeList edges, const Options& options)
    : options_(options),
      state_{
          Rows(edges.directed),
          Ledger(options.objective.kind, options.objective.resolution.value_or(1), edges.directed)},
      random_(options.seed) {
  refuseOverflow(edges);
  // First, so that the rows can have the memory that the run gives back.
  const Membership labels = startLabels(edges, options);
  options_.initial = {};
  state_.makeRoom(edges.nodeCount);
  for (NodeId node = 0; node < edges.nodeCount; ++node) {
    state_.addNode(node, edges.nodeSize.empty() ? 1 : edges.nodeSize[node]);
  }
  state_.rows.fill(std::move(edges));
  state_.assign(labels);

  // The communities that were given are anchors here, and so stay as they are.
  std::vector<CommunityId> unplaced;
  for (NodeId node = 0; node < labels.size(); ++node) {
    if (labels[node] == kNone) unplaced.push_back(state_.roster.communityOf(node));
  }
  reviewCommunities(unplaced);
  state_.mend();
  state_.labels.settle(state_.roster);
}

std::variant<Changes, Refusal> LiveGraph::update(const Edits& edits) {
  Impact impact;
  if (const auto refusal = applyEdits(state_, edits, impact)) return *refusal;
  if (impact.changedPairs + edits.droppedNodes.size() + edits.newNodes.size() > 0) visits_ = {};
  if (impact.changedPairs > 0) adapt(impact);
  state_.mend();
  Relabelled relabelled = state_.labels.settle(state_.roster);
  const std::size_t recoloured = relabelled.nodes.size() - edits.newNodes.size();
  price_.noteUpdate(impact.changedPairs, recoloured, state_.rows.linkCount());
  return changesOf(std::move(relabelled));
}

void LiveGraph::adapt(const Impact& impact) {
  moves_.grow(state_.room);
  moves_.moveNodes(state_);
  state_.mend();
  moves_.moveGroupsAround(state_, impact.unsettledEnds);
  reviewCommunities(state_.wear.takeDue(state_.roster, state_.ledger,
                                        {impact.changedPairs, impact.changedWeight},
                                        state_.rows.linkCount()));
  moves_.moveNodes(state_);
  if (wantsFreshRun(impact)) takeFreshRunIfBetter();
}

Changes LiveGraph::setResolution(double resolution) {
  const double former = state_.ledger.resolution();
  if (resolution == former) return changesOf({});
  state_.ledger.setResolution(resolution);
  Visit left{former, state_.labelsByNode()};
  const auto visit = std::find_if(visits_.begin(), visits_.end(), [&](const Visit& known) {
    return known.resolution == resolution;
  });
  Relabelled relabelled;
  if (visit == visits_.end()) {
    reviewCommunities(state_.roster.communitiesInUse());
    takeFreshRunIfBetter();
    state_.mend();
    relabelled = state_.labels.settle(state_.roster);
  } else {
    state_.assign(visit->labels);
    for (const NodeId node : state_.roster.nodes()) {
      if (visit->labels[node] != left.labels[node]) relabelled.nodes.push_back(node);
    }
    relabelled.labels = expand(relabelled.nodes, visit->labels);
    visits_.erase(visit);
  }
  remember(std::move(left));
  return changesOf(std::move(relabelled));
}

void LiveGraph::remember(Visit visit) {
  visits_.push_back(std::move(visit));
  if (visits_.size() > std::max(kFewestVisits, kRememberedLabels / state_.room)) {
    visits_.erase(visits_.begin());
  }
}

void LiveGraph::reviewCommunities(std::span<const CommunityId> communities) {
  if (communities.empty()) return;
  cutter_.grow(state_.room);
  const Region region = cutter_.cut(state_, communities);
  // At resolution 0 the communities are the components, however thin the edge that joins one.
  const double price = state_.ledger.resolution() > 0 ? price_.get() : 0;
  stats_ += review(state_, region, price, random_);
}

bool LiveGraph::wantsFreshRun(const Impact& impact) {
  const Ledger& ledger = state_.ledger;
  const bool isSmall = state_.rows.linkCount() + state_.roster.count() <= kSmallGraphLinks;
  changedSinceFreshRun_ = (isSmall ? changedSinceFreshRun_ : 0) + impact.changedWeight;
  return ledger.inUnits(changedSinceFreshRun_) >=
         (isSmall ? kSmallGraphShare : kUpheavalShare) * ledger.totals().weight;
}

void LiveGraph::takeFreshRunIfBetter() {
  changedSinceFreshRun_ = 0;
  const Ledger& ledger = state_.ledger;
  options_.objective.resolution = ledger.resolution();
  Monitor monitor;
  const Result fresh = findCommunities(graphOf(state_), options_, monitor);
  stats_ += fresh.stats;
  // Modularity is a share of the weight already, and CPM is a weight.
  const double scale =
      ledger.kind() == ObjectiveKind::Cpm ? ledger.totals().weight * ledger.totals().unit : 1;
  if (fresh.quality - ledger.quality() <= kFreshRunLead * scale) return;
  Membership communityOfLabel(fresh.count, kNone);
  const std::vector<NodeId> nodes = state_.roster.nodes();
  for (NodeId number = 0; number < nodes.size(); ++number) {
    CommunityId& community = communityOfLabel[fresh.membership[number]];
    community = state_.move({&nodes[number], 1}, community);
  }
}

Changes LiveGraph::changesOf(Relabelled relabelled) const {
  return {std::move(relabelled), state_.roster.count(), state_.ledger.quality()};
}

}  // namespace communities::live
