#include "optimiser/refinement/refinement.hpp"

#include <map>

#include "support/plain_partition.hpp"
#include "support/plain_quality.hpp"
#include "support/property.hpp"
#include "support/search.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

/// The rules of Leiden's refinement, asked of the plain quality. A part is a label in `parts`.
class PlainRefinement {
 public:
  PlainRefinement(const Case& drawn, Membership communities)
      : quality_(drawn.graph, drawn.options.objective),
        weights_(pairWeights(drawn.graph)),
        communities_(std::move(communities)) {}

  /// Whether the part can have grown node by node, each well connected and joining a set that was.
  bool canGrow(const std::vector<NodeId>& part) const {
    if (part.size() == 1) return true;
    for (const NodeId last : part) {
      std::vector<NodeId> before = part;
      std::erase(before, last);
      if (mayJoin(last, before) && canGrow(before)) return true;
    }
    return false;
  }

  /// The probability of each result when nodes are visited by id.
  std::map<Membership, double> distribution(double theta) const {
    std::map<Membership, double> states{{singletons(communities_.size()).groupOf, 1}};
    for (NodeId node = 0; node < communities_.size(); ++node) {
      std::map<Membership, double> next;
      for (const auto& [parts, probability] : states) {
        const std::map<Membership, double> odds = choicesOf(node, parts, theta);
        double total = 0;
        for (const auto& choice : odds) total += choice.second;
        for (const auto& choice : odds) next[choice.first] += probability * choice.second / total;
      }
      states = std::move(next);
    }
    return states;
  }

  static std::vector<NodeId> membersOf(const Membership& parts, CommunityId part) {
    std::vector<NodeId> members;
    for (NodeId node = 0; node < parts.size(); ++node) {
      if (parts[node] == part) members.push_back(node);
    }
    return members;
  }

 private:
  bool isWellConnected(const std::vector<NodeId>& set) const {
    Membership split = communities_;
    for (const NodeId node : set) split[node] = communities_.size();
    const double together = quality_(communities_);
    return quality_(split) <= together + quality_.slack(together);
  }

  bool mayJoin(NodeId node, const std::vector<NodeId>& set) const {
    double weight = 0;
    for (const NodeId member : set) weight += weights_[node][member];
    return weight > 0 && communities_[node] == communities_[set[0]] && isWellConnected({node}) &&
           isWellConnected(set);
  }

  std::map<Membership, double> choicesOf(NodeId node, const Membership& parts, double theta) const {
    std::map<Membership, double> odds{{parts, 1}};
    if (membersOf(parts, parts[node]).size() > 1) return odds;
    for (CommunityId part = 0; part < labelBound(parts); ++part) {
      if (part == parts[node] || !mayJoin(node, membersOf(parts, part))) continue;
      const Membership joined = renumber(withLabel(parts, node, part)).groupOf;
      const double gain = (quality_(joined) - quality_(parts)) * quality_.weightPerUnit();
      if (gain >= 0) odds[joined] = std::exp(gain / theta);
    }
    return odds;
  }

  PlainQuality quality_;
  Matrix weights_;
  Membership communities_;
};

Grouping refineOnce(const Case& drawn, const Grouping& communities) {
  const ScoredGraph scored = buildScoredGraph(drawn.graph.edgeList(), drawn.options.objective);
  Search search = searchFor(scored, drawn.options);
  return refine(search, scored.graph, communities);
}

/// A house with a roof, and a node 5 that hangs too loosely on it to be well connected.
Case house(const ObjectiveChoice& objective, double randomness) {
  Case drawn;
  drawn.graph = {7,
                 {{0, 1, 3.1},
                  {0, 2, 1.9},
                  {1, 2, 1.3},
                  {1, 3, 2.3},
                  {2, 4, 2.9},
                  {3, 4, 1.1},
                  {0, 5, 0.7},
                  {5, 6, 3.7}},
                 true};
  drawn.options.objective = objective;
  drawn.options.order = Order::Natural;
  drawn.options.randomness = randomness;
  return drawn;
}

const Grouping kHouseCommunities{{0, 0, 0, 0, 0, 0, 1}, 2};

}  // namespace

TEST_CASE("refined parts are connected and nest in the communities") {
  forSeeds(300, [](Random& random) {
    Case drawn = drawProblem(random, 40);
    drawStrategy(random, drawn);
    const Grouping communities = renumber(drawLabels(random, drawn.graph.nodeCount));
    const Grouping parts = refineOnce(drawn, communities);
    INFO(describe(drawn));
    CAPTURE(communities.groupOf, parts.groupOf);
    REQUIRE(parts.count == countLabels(parts.groupOf));
    REQUIRE(parts.count == labelBound(parts.groupOf));
    REQUIRE(nestsIn(parts.groupOf, communities.groupOf));
    REQUIRE(isConnected(pairWeights(drawn.graph), parts.groupOf));
  });
}

TEST_CASE("only well-connected nodes join, and only well-connected parts") {
  std::uint32_t grownParts = 0;
  forSeeds(500, [&](Random& random) {
    Case drawn = drawProblem(random, 12);
    drawStrategy(random, drawn);
    const Grouping communities = renumber(drawLabels(random, drawn.graph.nodeCount));
    const Grouping parts = refineOnce(drawn, communities);
    const PlainRefinement plain(drawn, communities.groupOf);
    INFO(describe(drawn));
    CAPTURE(communities.groupOf, parts.groupOf);
    for (CommunityId part = 0; part < parts.count; ++part) {
      const std::vector<NodeId> members = PlainRefinement::membersOf(parts.groupOf, part);
      REQUIRE(plain.canGrow(members));
      grownParts += members.size() > 2 ? 1 : 0;
    }
  });
  CHECK(grownParts > 50);
}

TEST_CASE("a part is drawn with a probability that grows as exp(gain / theta)") {
  constexpr int kRuns = 4000;
  constexpr double kMeanWeight = 17.0 / 8;
  Case drawn = GENERATE(house({ObjectiveKind::Cpm, 0.3}, 0.5), house({ObjectiveKind::Cpm, 0.63}, 2),
                        house({ObjectiveKind::Modularity, 0.9}, 0.25));
  std::map<Membership, double> expected = PlainRefinement(drawn, kHouseCommunities.groupOf)
                                              .distribution(drawn.options.randomness * kMeanWeight);
  REQUIRE(expected.size() > 5);

  std::map<Membership, double> hits;
  for (const auto& outcome : expected) hits[outcome.first] = 0;
  for (; drawn.options.seed < kRuns; ++drawn.options.seed) {
    ++hits[renumber(refineOnce(drawn, kHouseCommunities).groupOf).groupOf];
  }
  for (const auto& outcome : hits) {
    CAPTURE(outcome.first, outcome.second, kRuns * expected[outcome.first]);
    CHECK(isPlausible(outcome.second, kRuns, expected[outcome.first]));
  }
}

TEST_CASE("without randomness each node joins the part of the highest gain") {
  const Grouping parts = refineOnce(house({ObjectiveKind::Cpm, 0.35}, 0), kHouseCommunities);
  CHECK(renumber(parts.groupOf).groupOf == Membership{0, 0, 1, 0, 1, 2, 3});
}
