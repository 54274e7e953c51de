// The native core as a filter, so that tests can compare it with the wasm build:
//   cluster_edges METHOD SEED [--directed] < "source target [weight]" lines
// METHOD is leiden, louvain, count, simulatedAnnealing, leadingEigenvector or live. "count" asks
// for 5. "live" starts from the first half of the edges, and slides that window over the rest.
#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "live/live_graph.hpp"
#include "live/snapshot.hpp"
#include "methods/find_communities.hpp"
#include "methods/simulated_annealing.hpp"
#include "methods/spectral/leading_eigenvector.hpp"

using namespace communities;

namespace {

EdgeList readEdges(std::istream& input, bool directed) {
  std::vector<NodeId> sources;
  std::vector<NodeId> targets;
  std::vector<Weight> weights;
  NodeId nodeCount = 0;
  for (std::string line; std::getline(input, line);) {
    std::istringstream fields(line);
    NodeId source = 0;
    NodeId target = 0;
    if (!(fields >> source >> target)) continue;
    sources.push_back(source);
    targets.push_back(target);
    if (Weight weight = 0; fields >> weight) weights.push_back(weight);
    nodeCount = std::max({nodeCount, source + 1, target + 1});
  }
  return {Buffer<NodeId>::copyOf(sources),
          Buffer<NodeId>::copyOf(targets),
          Buffer<Weight>::copyOf(weights),
          {},
          nodeCount,
          directed};
}

EdgeList sliceOf(const EdgeList& edges, EdgeIndex first, EdgeIndex count) {
  EdgeList slice{.nodeCount = edges.nodeCount, .directed = edges.directed};
  slice.allocate(count, true);
  for (EdgeIndex edge = first; edge < first + count; ++edge) {
    slice.setEdge(edge - first, edges.source[edge], edges.target[edge], edges.weightOf(edge));
  }
  return slice;
}

Result slideWindow(const EdgeList& edges, const Options& options) {
  constexpr EdgeIndex kStep = 10;
  const EdgeIndex half = edges.edgeCount() / 2;
  live::LiveGraph graph(sliceOf(edges, 0, half), options);
  for (EdgeIndex first = 0; first + kStep <= half; first += kStep) {
    graph.update({.removedEdges = sliceOf(edges, first, kStep),
                  .addedEdges = sliceOf(edges, half + first, kStep)});
  }
  return live::resultOf(graph.state());
}

Result runMethod(const std::string& method, EdgeList edges, Options options) {
  Monitor monitor;
  if (method == "live") return slideWindow(edges, options);
  if (method == "leadingEigenvector") return leadingEigenvector(std::move(edges), {}, monitor);
  if (method == "simulatedAnnealing") {
    return simulatedAnnealing(std::move(edges), options, 30, monitor);
  }
  if (method == "louvain") options.algorithm = Algorithm::Louvain;
  if (method == "count") {
    options.count = 5;
    options.setsStraysAside = true;
  }
  return findCommunities(std::move(edges), options, monitor);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  Options options;
  options.seed = std::stoll(arguments.at(1));
  const Result result =
      runMethod(arguments[0], readEdges(std::cin, arguments.back() == "--directed"), options);
  for (const CommunityId label : result.membership) std::cout << label << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << "cluster_edges: " << error.what() << '\n';
  return 1;
}
