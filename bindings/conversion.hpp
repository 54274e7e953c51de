// Between the shapes of core.d.ts and the core's types.
#pragma once

#include <optional>

#include "arrays.hpp"
#include "graph/edge_list.hpp"
#include "methods/options.hpp"
#include "methods/result.hpp"
#include "support/monitor.hpp"

namespace communities::bindings {

std::optional<double> readNumber(const val& object, const char* name);
std::uint64_t readSeed(const val& options);
EdgeList readGraph(const val& graph);

/// Labels that are any whole numbers.
Grouping readMembership(const val& membership);

ObjectiveChoice readObjective(const val& options);
Options readOptions(const val& options);

/// From `onProgress` and `timeLimit`. The clock starts now, and `options` must outlive it.
Monitor readMonitor(const val& options);

val writeGraph(const EdgeList& edges);
val writeResult(const Result& result);

}  // namespace communities::bindings
