#include "live/local_moves.hpp"

#include "graph/weight_tally.hpp"
#include "optimiser/moving/move_board.hpp"

namespace communities::live {
namespace {

/// A hub that is torn between two communities would be visited at every edit. It waits until this
/// share of its strength has changed.
constexpr double kLeastLead = 0.01;

/// A member of a tight group has at most this many times the centre's degree, and the other way
/// round. So no search reads the row of a hub.
constexpr std::size_t kDegreeSpread = 4;

/// A group grows to at most so many times its size, by nodes of at most this degree.
constexpr std::size_t kMostFringe = 8;
constexpr std::size_t kFringeDegree = 8;

/// A neighbourhood is given up once so many more of its nodes are loose than tight.
constexpr int kMostLooseNodes = 3;

/// An update starts no more searches for groups once they have read so many links, which takes
/// under a millisecond. In a larger update, reviews find the other groups.
constexpr std::size_t kLinksForGroups = 200'000;

/// Whether a node's neighbours could have as many edges among them as it has. Only a community with
/// the strength of that many such nodes has room for them.
bool hasRoomForGroup(const State& state, NodeId centre) {
  const Weight community = state.ledger.communities().strength[state.roster.communityOf(centre)];
  const Weight all = state.ledger.nodes().strength[centre] * state.rows.of(centre).size();
  return all <= kDegreeSpread * kDegreeSpread * community;
}

}  // namespace

void LocalMoves::grow(NodeId room) {
  records_.resize(room);
  reached_.resize(room + 1);
  inGroup_.grow(room);
  wasTried_.grow(room);
}

void LocalMoves::moveNodes(State& state) {
  for (std::vector<NodeId> round; !(round = state.unrest.takeRound()).empty();) {
    for (const NodeId& node : round) {
      const CommunityId own = state.roster.communityOf(node);
      const Choice choice = own == kNone ? Choice{own, 0} : choose(state, {&node, 1});
      if (choice.community != own) state.move({&node, 1}, choice.community);
      const Weight strength = state.ledger.nodes().strength[node] * state.ledger.totals().unit;
      state.unrest.noteVisit(node, choice.lead + kLeastLead * strength);
    }
  }
}

void LocalMoves::moveGroupsAround(State& state, std::span<const NodeId> ends) {
  wasTried_.clear();
  linksRead_ = 0;
  for (const NodeId centre : ends) {
    if (linksRead_ > kLinksForGroups) return;
    const CommunityId own = state.roster.communityOf(centre);
    if (own == kNone || !wasTried_.insert(centre) || !findTightGroup(state, centre)) continue;
    addFringe(state);
    const CommunityId best = choose(state, group_).community;
    if (best != own) state.move(group_, best);
  }
}

/// The centre, and those of its neighbours in its community that have most of their weight there
/// among these neighbours. Returns whether they are a group.
bool LocalMoves::findTightGroup(const State& state, NodeId centre) {
  if (!hasRoomForGroup(state, centre)) return false;
  const Roster& roster = state.roster;
  const CommunityId own = roster.communityOf(centre);
  const std::span<const Link> row = state.rows.of(centre);
  inGroup_.clear();
  inGroup_.add(centre);
  group_.assign(1, centre);
  for (const Link& link : row) {
    if (roster.communityOf(link.node) == own && inGroup_.insert(link.node)) {
      group_.push_back(link.node);
    }
  }
  linksRead_ += row.size();

  std::size_t kept = 1;
  int looseLead = 0;
  for (const NodeId node : std::span(group_).subspan(1)) {
    if (balanceOf(state, node, kDegreeSpread * row.size()) > 0) {
      group_[kept++] = node;
      --looseLead;
    } else {
      inGroup_.remove(node);
      if (++looseLead > kMostLooseNodes) return false;
    }
  }
  group_.resize(kept);
  return kept > 1;
}

/// The node's weight into the group, less that into the rest of its community. A longer row than
/// `mostLinks` is not read.
Weight LocalMoves::balanceOf(const State& state, NodeId node, std::size_t mostLinks) {
  const std::span<const Link> links = state.rows.of(node);
  if (links.size() > mostLinks) return -kInfinity;
  linksRead_ += links.size();
  Weight balance = 0;
  for (const Link& link : links) {
    if (state.roster.communityOf(link.node) != state.roster.communityOf(node)) continue;
    balance += inGroup_.has(link.node) ? link.weight : -link.weight;
  }
  return balance;
}

/// Leaves, and other nodes that hang on the group, would follow it, so they count towards its move.
void LocalMoves::addFringe(const State& state) {
  const CommunityId own = state.roster.communityOf(group_[0]);
  const std::size_t coreSize = group_.size();
  for (std::size_t next = 0; next < group_.size(); ++next) {
    const std::span<const Link> links = state.rows.of(group_[next]);
    linksRead_ += links.size();
    for (const Link& link : links) {
      if (inGroup_.has(link.node) || state.roster.communityOf(link.node) != own) continue;
      if (group_.size() == kMostFringe * coreSize) return;
      if (balanceOf(state, link.node, kFringeDegree) < 0) continue;
      inGroup_.add(link.node);
      group_.push_back(link.node);
    }
  }
}

LocalMoves::Choice LocalMoves::choose(const State& state, std::span<const NodeId> group) {
  return withLiveObjective(state.ledger.objective(),
                           [&](const auto& objective) { return choose(objective, state, group); });
}

/// A group of several nodes is in `inGroup_`.
template <Objective O>
LocalMoves::Choice LocalMoves::choose(const O& objective, const State& state,
                                      std::span<const NodeId> group) {
  const Ledger& ledger = state.ledger;
  const CommunityId* const communityOf = state.roster.communities().data();
  const CommunityId own = communityOf[group[0]];
  WeightTally tally(records_.data(), reached_.data());
  typename O::Totals totals{};
  double magnitude = 0;
  for (const NodeId node : group) {
    totals = objective.with(totals, objective.totalsOf(ledger.nodes(), node), 0);
    magnitude += std::abs(objective.magnitude(ledger.nodes(), node));
    for (const Link& link : state.rows.of(node)) {
      if (group.size() == 1 || !inGroup_.has(link.node)) {
        tally.add(communityOf[link.node], link.weight);
      }
    }
  }

  const auto totalsOf = [&](CommunityId community) {
    return objective.totalsOf(ledger.communities(), community);
  };
  const Weight weightToOwn = ledger.inUnits(tally.take(own));
  const bool isWhole = state.roster.sizeOf(own) == group.size();
  O lifted = objective;
  const double stayBond = isWhole ? 0 : takeApart(lifted, totals, totalsOf(own), weightToOwn);
  // Standing alone, in a new community, has the bond 0.
  CommunityId rival = kNone;
  double rivalBond = 0;
  Weight rivalWeight = 0;
  for (const CommunityId community : tally.reached()) {
    const Weight weight = ledger.inUnits(tally.take(community));
    const double bond = objective.bond(totals, totalsOf(community), weight);
    if (weight == 0 || bond <= rivalBond) continue;
    rival = community;
    rivalBond = bond;
    rivalWeight = weight;
  }
  const double noise = kGainNoise * (magnitude + weightToOwn + rivalWeight);
  if (rivalBond > stayBond + noise) return {rival, 0};
  return {own, (stayBond - rivalBond) * ledger.totals().unit};
}

}  // namespace communities::live
