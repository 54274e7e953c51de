// The benchmark of Lancichinetti, Fortunato and Radicchi (2008): degrees and community sizes follow
// power laws, and each node has the same share of its edges outside its community.
#include "generators/lfr.hpp"

#include <algorithm>
#include <cmath>

#include "generators/lfr_weights.hpp"
#include "generators/power_law.hpp"
#include "generators/stub_matcher.hpp"
#include "graph/grouping.hpp"
#include "support/error.hpp"

namespace communities {
namespace {

/// The share of all edges that may be missing inside, or between, communities. Small graphs may
/// miss a few more, since one odd stub weighs much in them.
constexpr double kMaxMissingShare = 0.05;
constexpr double kMaxMissingExtra = 4;

/// The most of its degree that a node moves inside, beyond rounding, to make up for other nodes.
constexpr double kMaxShiftedShare = 0.1;

void requireAtMost(const char* name, double value, const char* boundName, double bound) {
  if (value <= bound) return;
  fail(ErrorCode::InvalidOption,
       {name, " is ", value, ", but can be at most ", boundName, ", which is ", bound, "."});
}

/// Edges cannot leave a community in the same share as elsewhere if it holds most of the nodes.
double largestSize(const LfrParameters& asked) {
  return std::min(asked.maxSize, std::ceil(asked.nodeCount / (asked.mixing > 0 ? 2 : 1)));
}

void checkParameters(const LfrParameters& asked) {
  requireAtMost("degree", asked.degree, "maxDegree", asked.maxDegree);
  requireAtMost("maxDegree", asked.maxDegree, "nodeCount - 1", asked.nodeCount - 1);
  requireAtMost("minSize", asked.minSize, "maxSize", asked.maxSize);
  requireAtMost("minSize", asked.minSize, "nodeCount", asked.nodeCount);
  if (asked.mixing > 0) {
    requireAtMost("With mixing, minSize", asked.minSize, "nodeCount / 2", asked.nodeCount / 2);
  }
  requireAtMost("degree * (1 - mixing)", asked.degree - asked.degree * asked.mixing,
                "the largest community (see maxSize) less 1", largestSize(asked) - 1);
  if (std::floor(asked.nodeCount / asked.minSize) * largestSize(asked) < asked.nodeCount) {
    fail(ErrorCode::InvalidOption, {"No sizes from minSize ", asked.minSize, " to maxSize ",
                                    asked.maxSize, " add up to nodeCount ", asked.nodeCount, "."});
  }
  const auto isExtreme = [](double share) { return share == 0 || share == 1; };
  const double weightMixing = asked.weightMixing.value_or(asked.mixing);
  if (weightMixing != asked.mixing && (isExtreme(weightMixing) || isExtreme(asked.mixing))) {
    fail(ErrorCode::InvalidOption, {"weightMixing is ", weightMixing, " and mixing ", asked.mixing,
                                    ", but where one is 0 or 1 the other must be too."});
  }
}

/// Gives each node, from the highest degree down, a random free place in a community with room for
/// its inner edges, or else in the largest that is not full.
Grouping placeNodes(std::span<const NodeId> nodes, std::span<const NodeId> degreeOf,
                    std::span<const NodeId> fallingSizes, double mixing, Random& random) {
  Grouping placed{Membership(nodes.size()), 0};
  Membership places(nodes.size());
  NodeId freeCount = 0;
  for (const NodeId node : nodes) {
    const double innerDegree = (1 - mixing) * degreeOf[node];
    while (placed.count < fallingSizes.size() &&
           (freeCount == 0 || fallingSizes[placed.count] > innerDegree + 0.5)) {
      for (NodeId left = fallingSizes[placed.count]; left > 0; --left) {
        places[freeCount++] = placed.count;
      }
      ++placed.count;
    }
    CommunityId& place = places[random.below(freeCount)];
    placed.groupOf[node] = place;
    place = places[--freeCount];
  }
  return placed;
}

/// Wires each community, and leaves in `degreeLeft` what is left for edges between them. Stubs that
/// rounding or a crowded community keeps from the inside are made up for by later nodes, so the
/// small communities, which lose the most, go first.
void wireInside(StubMatcher& matcher, const PlantedGraphBuilder& graph, const Members& members,
                CommunityId count, double mixing, std::span<NodeId> degreeLeft) {
  double due = 0;
  for (CommunityId community = count; community-- > 0;) {
    const std::span<const NodeId> nodes = members.of(community);
    double owed = due - 2.0 * graph.edgeCount();
    for (const NodeId node : nodes) {
      const NodeId degree = degreeLeft[node];
      const double share = (1 - mixing) * degree;
      const double extra = std::clamp(owed + 0.5, 0.0, 1 + kMaxShiftedShare * degree);
      const NodeId room = std::min<NodeId>(degree, nodes.size() - 1);
      const NodeId stubs = std::min(static_cast<NodeId>(share + extra), room);
      matcher.add(node, stubs);
      degreeLeft[node] -= stubs;
      owed += share - stubs;
      due += share;
    }
    matcher.match(nodes, {}, degreeLeft);
  }
}

void checkPlaced(double placed, double share, double edgeCount, const char* where,
                 const char* advice) {
  const double wanted = share * edgeCount;
  if (wanted - placed <= kMaxMissingShare * edgeCount + kMaxMissingExtra) return;
  fail(ErrorCode::InvalidOption, {"degree and mixing ask for ", std::round(wanted), " edges ",
                                  where, " communities, but only ", std::round(placed),
                                  " fit. Lower degree or maxDegree, or ", advice, "."});
}

}  // namespace

PlantedGraph lfr(const LfrParameters& parameters) {
  checkParameters(parameters);
  const double mixing = parameters.mixing;
  // Drawn by slices, the degrees add up to less than one `maxDegree` above their expectation.
  const double maxStubs = parameters.nodeCount * parameters.degree + parameters.maxDegree;
  PlantedGraphBuilder graph(parameters.nodeCount, std::ceil(maxStubs / 2));
  const NodeId nodeCount = graph.nodeCount();
  Random random(parameters.seed);
  StubMatcher matcher(graph, static_cast<std::size_t>(maxStubs) + 1, random);

  const std::vector<NodeId> degrees =
      powerLawDegrees(nodeCount, parameters.degree, static_cast<NodeId>(parameters.maxDegree),
                      parameters.degreeExponent, random);
  const std::vector<NodeId> sizes =
      powerLawSizes(nodeCount, static_cast<NodeId>(parameters.minSize),
                    static_cast<NodeId>(largestSize(parameters)), parameters.sizeExponent, random);
  std::vector<NodeId> byDegree = singletons(nodeCount).groupOf;
  random.shuffle(std::span(byDegree));
  std::vector<NodeId> degreeLeft(nodeCount);
  double edgeCount = 0;
  for (NodeId rank = 0; rank < nodeCount; ++rank) {
    degreeLeft[byDegree[rank]] = degrees[rank];
    edgeCount += degrees[rank] / 2.0;
  }
  Grouping truth = placeNodes(byDegree, degreeLeft, sizes, mixing, random);
  const Members members = listMembers(truth, byDegree);

  wireInside(matcher, graph, members, truth.count, mixing, degreeLeft);
  const EdgeIndex inside = graph.edgeCount();
  checkPlaced(inside, 1 - mixing, edgeCount, "inside", "raise minSize, maxSize or mixing");

  for (NodeId node = 0; node < nodeCount; ++node) matcher.add(node, degreeLeft[node]);
  // Inner stubs that were never made up for would otherwise raise the mixing.
  matcher.keepAtMost(2 * mixing * edgeCount + 1);
  matcher.match(members.nodes, truth.groupOf, degreeLeft);
  checkPlaced(graph.edgeCount() - inside, mixing, edgeCount, "between", "lower maxSize or mixing");

  PlantedGraph planted = graph.finish(std::move(truth.groupOf));
  if (parameters.weightMixing) {
    addLfrWeights(planted.edges, inside, *parameters.weightMixing, parameters.weightExponent);
  }
  return planted;
}

}  // namespace communities
