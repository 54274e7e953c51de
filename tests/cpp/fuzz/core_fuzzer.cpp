// The libFuzzer entry. An input's last bytes seed a drawn call and choose a target; the others add
// edges and pick parameters, so that a small mutation gives a similar call.
#include <array>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "targets.hpp"

namespace communities::testing {

void require(bool holds, const std::string& promise, const Case& call) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n%s\n", promise.c_str(), describe(call).c_str());
  std::abort();
}

namespace {

constexpr std::array kTargets{
    fuzzPromises,          fuzzConvergence,  fuzzExtremeNumbers, fuzzProfile,
    fuzzLabelPropagation,  fuzzGirvanNewman, fuzzMeasures,       fuzzGenerators,
    fuzzFoundResolution,   fuzzHierarchy,    fuzzOverlap,        fuzzLayers,
    fuzzAgglomeration,     fuzzLive,         fuzzStrays,         fuzzAnnealing,
    fuzzLeadingEigenvector};
constexpr std::size_t kInputsPerLargeGraph = 500;

/// Threads make coverage, and with it the course of a seeded run, differ from run to run.
bool mayUseThreads() { return std::getenv("COMMUNITIES_FUZZ_THREADS") != nullptr; }

/// New edges copy the weight of a drawn one, which suits the objective.
void addEdges(Bytes& bytes, TestGraph& graph) {
  if (graph.nodeCount == 0) return;
  const std::vector<Edge> drawn = graph.edges;
  if (bytes.ConsumeBool()) graph.edges.clear();
  const auto below = [&](std::size_t bound) {
    return bytes.ConsumeIntegralInRange<NodeId>(0, bound - 1);
  };
  for (NodeId left = below(64); left > 0 && bytes.remaining_bytes() > 0; --left) {
    const double weight = drawn.empty() ? 1 : drawn[below(drawn.size())].weight;
    graph.edges.push_back({below(graph.nodeCount), below(graph.nodeCount), weight});
  }
}

void fuzz(const std::uint8_t* data, std::size_t size) {
  Bytes bytes(data, size);
  const auto target = kTargets[bytes.ConsumeIntegral<std::uint8_t>() % kTargets.size()];
  Random random(bytes.ConsumeIntegral<std::uint32_t>());
  Case call = drawCase(random, bytes.PickValueInArray<NodeId>({12, 5, 20, 40}));
  call.options.threads = bytes.PickValueInArray<std::uint32_t>({1, 1, 1, 1, 1, 1, 2, 3});
  if (call.options.threads > 1 && !mayUseThreads()) return;
  addEdges(bytes, call.graph);
  target(bytes, call);

  // Chosen by a hash, so that the mutants of a slow input are not slow too.
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  if (mayUseThreads() && std::hash<std::string_view>()(text) % kInputsPerLargeGraph == 0) {
    fuzzLargeGraph(call);
  }
}

}  // namespace
}  // namespace communities::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  communities::testing::fuzz(data, size);
  return 0;
}
