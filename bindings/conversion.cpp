#include "conversion.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "support/error.hpp"

namespace communities::bindings {
namespace {

/// `names` lists the enumeration's values in their order.
template <class Enum>
std::optional<Enum> readChoice(const val& options, const char* name,
                               std::initializer_list<const char*> names) {
  const val value = options[name];
  if (value.isUndefined()) return std::nullopt;
  const auto* found = std::find_if(names.begin(), names.end(), [&](const char* choice) {
    return value.strictlyEquals(val(choice));
  });
  return static_cast<Enum>(found - names.begin());
}

/// Infinity and other counts that no one could wait for become the largest there is.
std::optional<std::uint32_t> readCount(const val& options, const char* name) {
  const std::optional<double> count = readNumber(options, name);
  if (!count) return std::nullopt;
  return static_cast<std::uint32_t>(std::min<double>(*count, kUntilStable));
}

/// A negative id has become a huge one, so one maximum finds every fault.
NodeId countCheckedNodes(const EdgeList& edges, std::optional<double> stated) {
  const NodeId largest = std::max(largestId(edges.source.view()), largestId(edges.target.view()));
  if (largest >= stated.value_or(kMaxNodes)) {
    fail(ErrorCode::InvalidGraph, {"An id is out of range."});
  }
  return stated.value_or(largest + 1);
}

void splitInterleaved(EdgeList& edges) {
  const std::size_t edgeCount = edges.source.size() / 2;
  edges.target = Buffer<NodeId>(edgeCount);
  for (std::size_t edge = 0; edge < edgeCount; ++edge) {
    edges.target[edge] = edges.source[2 * edge + 1];
    edges.source[edge] = edges.source[2 * edge];
  }
  edges.source.shrink(edgeCount);
}

bool tellProgress(const void* options, const Progress& progress) {
  constexpr std::array kPhases{"build", "move", "refine", "aggregate", "done"};
  const val phase(kPhases[static_cast<std::size_t>(progress.phase)]);
  const val onProgress = (*static_cast<const val*>(options))["onProgress"];
  return onProgress(phase, progress.iteration, progress.level, progress.fraction).isTrue();
}

template <class Partition>
val writePartition(const Partition& partition) {
  val object = val::object();
  object.set("membership", writeArray(partition.membership));
  object.set("count", partition.count);
  object.set("quality", partition.quality);
  return object;
}

}  // namespace

std::optional<double> readNumber(const val& object, const char* name) {
  const val value = object[name];
  if (value.isUndefined()) return std::nullopt;
  return value.as<double>();
}

std::uint64_t readSeed(const val& options) {
  return static_cast<std::int64_t>(readNumber(options, "seed").value_or(0));
}

EdgeList readGraph(const val& graph) {
  const val target = graph["target"];
  EdgeList edges;
  edges.nodeSize = readArray<Buffer<double>>(graph["nodeSize"]);
  edges.weight = readArray<Buffer<Weight>>(graph["weight"]);
  edges.source = readArray<Buffer<NodeId>>(graph["source"]);
  // Last, since building the graph makes it longer, which at the top of the heap needs no copy.
  edges.target = readArray<Buffer<NodeId>>(target);
  edges.nodeCount = graph["hasUncheckedIds"].isTrue()
                        ? countCheckedNodes(edges, readNumber(graph, "nodeCount"))
                        : graph["nodeCount"].as<NodeId>();
  edges.directed = graph["directed"].isTrue();
  if (target.isUndefined()) splitInterleaved(edges);
  return edges;
}

Grouping readMembership(const val& membership) {
  return renumberAnyLabels(readArray<Buffer<double>>(membership).view());
}

ObjectiveChoice readObjective(const val& options) {
  const auto kind = readChoice<ObjectiveKind>(options, "objective",
                                              {"modularity", "erModularity", "cpm", "significance",
                                               "surprise", "mapEquation", "signedModularity"});
  return {kind.value_or(ObjectiveKind::Modularity), readNumber(options, "resolution")};
}

Options readOptions(const val& options) {
  Options read;
  read.algorithm =
      readChoice<Algorithm>(options, "algorithm", {"leiden", "louvain"}).value_or(read.algorithm);
  read.objective = readObjective(options);
  read.seed = readSeed(options);
  read.iterations = readCount(options, "iterations");
  read.schedule = readChoice<Schedule>(options, "schedule", {"queue", "sweep"});
  read.order = readChoice<Order>(options, "order", {"random", "natural"}).value_or(read.order);
  read.randomness = readNumber(options, "randomness").value_or(read.randomness);
  read.tolerance = readNumber(options, "tolerance");
  read.levels = options["levels"].isTrue();
  read.initial = readArray<std::vector<double>>(options["initial"]);
  read.keepLabels = options["keepLabels"].isTrue();
  if constexpr (kHasThreads) read.threads = readCount(options, "threads").value_or(read.threads);
  if constexpr (kCoreHas<feature::DrawnMoves>) {
    read.moves = readChoice<Moves>(options, "moves",
                                   {"best", "randomNeighbor", "weightedNeighbor", "randomThenBest"})
                     .value_or(read.moves);
  }
  if constexpr (kCoreHas<feature::Constraints>) {
    read.fixed = readArray<std::vector<std::uint8_t>>(options["fixed"]);
    read.bounds.min = readNumber(options, "minSize").value_or(read.bounds.min);
    read.bounds.max = readNumber(options, "maxSize").value_or(read.bounds.max);
  }
  if constexpr (kCoreHas<feature::ManyRuns>) {
    read.fitsResolution = options["fitsResolution"].isTrue();
    read.count = readNumber(options, "count");
    read.setsStraysAside = options["strays"].strictlyEquals(val("aside"));
    read.ensemble = readCount(options, "ensemble").value_or(read.ensemble);
  }
  return read;
}

Monitor readMonitor(const val& options) {
  const ProgressListener listener{options["onProgress"].isUndefined() ? nullptr : tellProgress,
                                  &options};
  return Monitor(listener, readNumber(options, "timeLimit").value_or(kInfinity));
}

val writeGraph(const EdgeList& edges) {
  val graph = val::object();
  graph.set("source", writeArray(edges.source));
  graph.set("target", writeArray(edges.target));
  if (!edges.weight.empty()) graph.set("weight", writeArray(edges.weight));
  if (!edges.nodeSize.empty()) graph.set("nodeSize", writeArray(edges.nodeSize));
  graph.set("nodeCount", edges.nodeCount);
  graph.set("directed", edges.directed);
  return graph;
}

val writeResult(const Result& result) {
  val object = writePartition(result);
  object.set("sizes", writeArray(result.sizes));
  object.set("modularity", result.modularity);
  if (result.resolution) object.set("resolution", *result.resolution);
  if (!result.levels.empty()) {
    val levels = val::array();
    for (const Level& level : result.levels) levels.call<void>("push", writePartition(level));
    object.set("levels", levels);
  }
  val stats = val::object();
  stats.set("iterations", result.stats.iterations);
  stats.set("passes", result.stats.passes);
  stats.set("moves", result.stats.moves);
  stats.set("evaluations", result.stats.evaluations);
  stats.set("converged", result.converged);
  stats.set("undersized", result.undersized);
  object.set("stats", stats);
  return object;
}

}  // namespace communities::bindings
