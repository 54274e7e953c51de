#include "optimiser/bath/halving.hpp"

#include <cmath>

#include "graph/subgraphs.hpp"

namespace communities {
namespace {

/// Smaller groups fall apart by themselves in a bath.
constexpr NodeId kNodesWorthHalving = 100;

/// Gives a part of a graph the strengths and the total weight that it has by itself.
void standAlone(Graph& part) {
  part.totals.weight = 0;
  for (NodeId node = 0; node < part.nodeCount(); ++node) {
    Weight& strength = part.nodes.strength[node] = 2 * std::abs(part.nodes.innerOf(node));
    part.forEachEdge(node, [&](NodeId /*other*/, Weight weight) { strength += std::abs(weight); });
    part.totals.weight += strength / 2;
  }
}

}  // namespace

void halveLargeGroups(Search& search, Bath& bath, const Graph& graph, Grouping& groups,
                      std::uint32_t sweeps) {
  const Members members = listMembers(groups);
  const AnyObjective ofWhole = search.objective;
  const double nodeCount = graph.nodeCount();
  PartCutter cutter(graph);
  for (CommunityId group = 0, count = groups.count; group < count; ++group) {
    const std::span<const NodeId> nodes = members.of(group);
    if (nodes.size() < kNodesWorthHalving || search.monitor.outOfTime()) continue;
    const Monitor::Stage stage(search.monitor, members.offsets[group] / nodeCount,
                               members.offsets[group + 1] / nodeCount);
    Graph part = cutter.cut(nodes);
    standAlone(part);
    search.objective = Potts(Potts::Model::Modularity, part.totals, 1);
    const Grouping halves = renumber(bath.cool(part, 2, sweeps));
    for (NodeId place = 0; place < nodes.size(); ++place) {
      if (halves.groupOf[place] == 1) groups.groupOf[nodes[place]] = groups.count;
    }
    groups.count += halves.count - 1;
  }
  search.objective = ofWhole;
}

}  // namespace communities
