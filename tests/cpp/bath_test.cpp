#include <map>

#include "optimiser/moving/bath_move.hpp"
#include "optimiser/moving/moving.hpp"
#include "support/plain_quality.hpp"
#include "support/property.hpp"
#include "support/search.hpp"

using namespace communities;
using namespace communities::testing;

namespace {

/// Names each label by its first node, so that equal partitions are equal.
Membership byFirstNode(const Membership& labels) {
  Membership firsts;
  for (const CommunityId label : labels) {
    firsts.push_back(std::find(labels.begin(), labels.end(), label) - labels.begin());
  }
  return firsts;
}

/// How likely each partition of the first `count` nodes is, from all labellings of them.
std::map<Membership, double> boltzmannShares(const TestGraph& graph, const ObjectiveChoice& choice,
                                             NodeId count, CommunityId labelCount, double heat) {
  const PlainQuality quality(graph, choice);
  std::map<Membership, double> shares;
  double total = 0;
  for (int code = 0; code < std::pow(labelCount, count); ++code) {
    Membership labels(graph.nodeCount);
    for (NodeId node = 0, rest = code; node < count; ++node, rest /= labelCount) {
      labels[node] = rest % labelCount;
    }
    const double weight = std::exp(quality(labels) * quality.weightPerUnit() / heat);
    labels.resize(count);
    shares[byFirstNode(labels)] += weight;
    total += weight;
  }
  for (auto& [labels, share] : shares) share /= total;
  return shares;
}

}  // namespace

TEST_CASE("A bath visits partitions as often as Boltzmann's law says") {
  constexpr NodeId kLinked = 3;
  constexpr double kHeat = 0.6;
  constexpr int kDraws = 3000;
  // With 3 labels a node weighs all of them, and with 16 only some. The other nodes have no edges.
  const CommunityId labelCount = GENERATE(3, 16);
  const ObjectiveKind kind = GENERATE(ObjectiveKind::Modularity, ObjectiveKind::SignedModularity);
  const double sign = kind == ObjectiveKind::Modularity ? 1 : -1;
  const TestGraph graph{labelCount, {{0, 1, 3}, {1, 2, sign}, {2, 2, 1}}, true};
  Options options;
  options.objective = {kind, 1};
  const ScoredGraph scored = buildScoredGraph(graph.edgeList(), options.objective);
  Search search = searchFor(scored, options);

  std::map<Membership, double> hits;
  Membership labels(graph.nodeCount);
  const GumbelNoise noise(search.random);
  for (int draw = 0; draw < kDraws; ++draw) {
    moveInBath(search, scored.graph, labels, {noise, labelCount, kHeat / scored.graph.totals.unit},
               8);
    ++hits[byFirstNode({labels.begin(), labels.begin() + kLinked})];
  }
  for (const auto& [partition, share] :
       boltzmannShares(graph, options.objective, kLinked, labelCount, kHeat)) {
    const double seen = hits[partition];
    const double expected = share * kDraws;
    CAPTURE(labelCount, sign, seen, expected);
    CHECK(isPlausible(seen, kDraws, share));
  }
}
