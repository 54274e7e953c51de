// A change of one label reaches a neighbour with a strength that grows as the heat falls. A bath
// freezes where such changes no longer die out on their way through the graph (Zhang and Moore
// 2014; with weights Shi, Liu and Zhang 2018).
#include "optimiser/bath/temperature.hpp"

#include <algorithm>
#include <cmath>

#include "support/portable_math.hpp"

namespace communities {
namespace {

/// So many edges stand for all.
constexpr EdgeIndex kSampledEdges = 256;

/// On paths and trees changes always die out. They are treated as this much denser.
constexpr double kLeastBranching = 2;

/// The heat is searched between the strongest bond times and over e to this power.
constexpr double kSearchedRange = 16;
constexpr int kHalvings = 10;

/// An extreme resolution makes bonds infinite.
constexpr double kStrongestBond = 1e250;

/// Near chance is a partition that has come less than this share of the way from there to 1.
constexpr double kNearChance = 0.25;

std::vector<double> sampleBonds(const AnyObjective& objective, const Graph& graph) {
  std::vector<double> bonds;
  const std::uint64_t entries = graph.neighbors.size();
  const std::uint64_t count = std::min<std::uint64_t>(entries, kSampledEdges);
  NodeId node = 0;
  for (std::uint64_t drawn = 0; drawn < count; ++drawn) {
    const EdgeIndex entry = (2 * drawn + 1) * entries / (2 * count);
    while (graph.offsets[node + 1] <= entry) ++node;
    const double bond =
        bondOf(objective, graph.nodes, node, graph.neighbors[entry], graph.weightAt(entry));
    bonds.push_back(std::min(std::abs(bond), kStrongestBond));
  }
  return bonds;
}

/// Changes that agree, as inside a true group, add up. Those that do not add up in their squares.
enum class Changes { Agree, Disagree };

/// `branching` is the number of edges along which a change goes on from a node.
double criticalHeat(std::span<const double> bonds, double labelCount, double branching,
                    Changes changes) {
  double strongest = 0;
  for (const double bond : bonds) strongest = std::max(strongest, bond);
  if (strongest == 0) return 0;
  double exponent = 0;
  double step = kSearchedRange;
  for (int halving = 0; halving < kHalvings; ++halving) {
    const double coldness = portable::exp(-exponent);
    double passedOn = 0;
    for (const double bond : bonds) {
      const double against = portable::exp(-coldness * (bond / strongest));
      const double strength = (1 - against) / (1 + (labelCount - 1) * against);
      passedOn += changes == Changes::Agree ? strength : strength * strength;
    }
    step /= 2;
    exponent += std::max(branching, kLeastBranching) * passedOn > bonds.size() ? step : -step;
  }
  return strongest * portable::exp(exponent);
}

}  // namespace

CriticalHeats criticalHeats(const AnyObjective& objective, const Graph& graph,
                            CommunityId labelCount) {
  const double entries = graph.neighbors.size();
  if (entries == 0) return {};
  double linked = 0;
  double onward = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    const double degree = graph.degreeOf(node);
    linked += degree > 0 ? 1 : 0;
    onward += degree * (degree - 1) / entries;
  }
  const std::vector<double> bonds = sampleBonds(objective, graph);
  return {criticalHeat(bonds, labelCount, onward, Changes::Agree),
          criticalHeat(bonds, labelCount, onward, Changes::Disagree),
          criticalHeat(bonds, labelCount, std::min(onward, entries / linked), Changes::Disagree)};
}

bool isNearChance(const Graph& graph, const Solution& solution) {
  // A random graph of degree d has a modularity near 1 / sqrt(d) (Reichardt and Bornholdt 2006).
  double chance = 0;
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    double squares = 0;
    graph.forEachEdge(node, [&](NodeId /*other*/, Weight weight) { squares += weight * weight; });
    chance += std::sqrt(squares);
  }
  if (chance == 0) return false;
  chance /= 2 * graph.totals.weight;
  const AnyObjective modularity = graph.nodes.masses.offsets.empty()
                                      ? makeObjective(ObjectiveKind::Modularity, graph.totals, 1)
                                      : makeIfListed<Layered>(1.0, 1 / graph.totals.weight, 0.0);
  return qualityOf(modularity, solution.weights) - chance < kNearChance * (1 - chance);
}

}  // namespace communities
