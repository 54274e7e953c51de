// The methods beside Louvain and Leiden, the measures and the generators.
#include <cmath>

#include "../support/plain_partition.hpp"
#include "../support/plain_quality.hpp"
#include "generators/lfr.hpp"
#include "generators/planted_partition.hpp"
#include "generators/ring_of_cliques.hpp"
#include "measures/community_graph.hpp"
#include "measures/compare.hpp"
#include "measures/describe_communities.hpp"
#include "measures/edge_betweenness.hpp"
#include "measures/quality.hpp"
#include "methods/dendrogram/girvan_newman.hpp"
#include "methods/label_propagation.hpp"
#include "support/error.hpp"
#include "targets.hpp"

namespace communities::testing {
namespace {

Membership readLabels(Bytes& bytes, NodeId nodeCount) {
  Random random(bytes.ConsumeIntegral<std::uint16_t>());
  return nodeCount == 0 ? Membership() : drawLabels(random, nodeCount);
}

void requireScored(const Result& result, const Case& call) {
  require(isNumberedBySize(result.membership, result.count), "largest first", call);
  require(PlainQuality(call.graph, {}).matches(result.modularity, result.membership), "modularity",
          call);
}

void requireComparable(const Grouping& first, const Grouping& second, const Case& call) {
  const Comparison forward = compare(first, second);
  const Comparison backward = compare(second, first);
  for (const auto score : {&Comparison::rand, &Comparison::ari, &Comparison::nmi, &Comparison::fmi,
                           &Comparison::vi, &Comparison::accuracy}) {
    require(std::abs(forward.*score - backward.*score) < 1e-9, "compare is symmetric", call);
    require(forward.*score <= 1 || score == &Comparison::vi, "a score is at most 1", call);
    require(forward.*score >= 0 || score == &Comparison::ari, "a score is at least 0", call);
  }
  require((forward.accuracy == 1) == samePartition(first.groupOf, second.groupOf), "accuracy",
          call);
}

PlantedGraph generate(Bytes& bytes) {
  const auto upTo = [&](double most) -> double {
    return bytes.ConsumeIntegralInRange<std::uint32_t>(1, most);
  };
  const auto share = [&] {
    return bytes.PickValueInArray({0.2, 0.0, 1e-300, 0.01, 0.5, 0.9, 1 - 0x1p-53, 1.0});
  };
  const auto exponent = [&] { return bytes.PickValueInArray({2.0, 0.0, 1e-300, 1.0, 3.5, 10.0}); };
  const int kind = bytes.ConsumeIntegralInRange(0, 3);
  if (kind == 0) return ringOfCliques(1 + upTo(20), 1 + upTo(20));
  const std::uint64_t seed = bytes.ConsumeIntegral<std::uint8_t>();
  const double nodes = upTo(200);
  if (kind == 1) {
    return plantedPartition({nodes, upTo(nodes), upTo(nodes) * share(), share(), seed});
  }

  const double maxDegree = upTo(nodes);
  const double maxSize = upTo(nodes + 1);
  LfrParameters parameters{nodes,       upTo(4 * maxDegree) / 4,
                           maxDegree,   upTo(maxSize),
                           maxSize,     share(),
                           exponent(),  exponent(),
                           std::nullopt};
  if (kind == 3) parameters.weightMixing = share();
  parameters.weightExponent = exponent();
  parameters.seed = seed;
  return lfr(parameters);
}

}  // namespace

void fuzzLabelPropagation(Bytes& /*bytes*/, const Case& call) {
  if (call.graph.hasNegativeWeights()) return;
  Monitor monitor;
  requireScored(
      labelPropagation(call.graph.edgeList(), call.options.moves, call.options.seed, monitor),
      call);
}

void fuzzGirvanNewman(Bytes& bytes, const Case& call) {
  Monitor monitor;
  for (const double load : edgeBetweenness(call.graph.edgeList(), monitor)) {
    require(load >= 0 && load <= call.graph.nodeCount * call.graph.nodeCount, "betweenness", call);
  }

  Case plain = call;
  plain.graph.weighted = false;
  for (Edge& edge : plain.graph.edges) edge.weight = 1;
  const DividedGraph best = girvanNewman(plain.graph.edgeList(), std::nullopt, monitor);
  requireScored(best.cut, plain);
  require(isConnected(pairWeights(plain.graph), best.cut.membership), "connected", plain);

  const NodeId merges = best.dendrogram.left.size();
  const NodeId count = plain.graph.nodeCount - bytes.ConsumeIntegralInRange<NodeId>(0, merges);
  const Result other = girvanNewman(plain.graph.edgeList(), count, monitor).cut;
  require(other.count == count, "the cut has the count asked for", plain);
  require(other.modularity <= best.cut.modularity + 1e-12, "no cut beats the best", plain);
}

void fuzzMeasures(Bytes& bytes, const Case& call) {
  const TestGraph& graph = call.graph;
  const Membership labels = readLabels(bytes, graph.nodeCount);
  const Grouping communities = renumber(labels);
  const ObjectiveChoice& objective = call.options.objective;
  const PlainQuality plain(graph, objective);
  require(plain.matches(quality(graph.edgeList(), communities, objective), labels), "quality",
          call);
  requireComparable(communities, renumber(readLabels(bytes, graph.nodeCount)), call);
  if (!graph.weighted) {
    require(clusterDistance(graph.edgeList(), communities) >= 0, "cluster distance", call);
  }

  const Description all = describeCommunities(graph.edgeList(), labels);
  require(all.size == communitySizes(graph, labels), "described sizes", call);
  for (const double conductance : all.conductance) {
    require(conductance >= 0 && conductance <= 1 + 1e-9, "conductance lies from 0 to 1", call);
  }

  if (objective.kind != ObjectiveKind::Modularity && objective.kind != ObjectiveKind::Cpm) return;
  EdgeList coarse = communityGraph(graph.edgeList(), labels);
  const Grouping apart = singletons(coarse.nodeCount);
  require(plain.matches(quality(std::move(coarse), apart, objective), labels), "aggregate", call);
}

void fuzzGenerators(Bytes& bytes, const Case& /*call*/) {
  try {
    const PlantedGraph graph = generate(bytes);
    require(isSimple(graph.edges), "a generated graph is simple");
    require(graph.truth.size() == graph.edges.nodeCount, "one true label a node");
    for (const double weight : graph.edges.weight) {
      require(weight > 0 && weight < kInfinity, "generated weights are positive");
    }
  } catch (const Error& error) {
    require(error.code() == ErrorCode::InvalidOption, error.what());
  }
}

}  // namespace communities::testing
