// The parts of the core that the fuzzer drives. Each target ends the process on a broken promise.
#pragma once

#include <fuzzer/FuzzedDataProvider.h>

#include <string>

#include "../support/cases.hpp"
#include "support/error.hpp"

namespace communities::testing {

using Bytes = FuzzedDataProvider;

/// Unless the promise `holds`, prints it with the call and aborts, so that the input is saved.
void require(bool holds, const std::string& promise, const Case& call = {});

/// Replaces some of the call's numbers by ones from the ends of what a double holds.
Case withExtremeNumbers(Bytes& bytes, Case call);

Case withoutStart(Case call);

/// Runs `check` on the call, and sometimes on extreme numbers too, which it may refuse.
template <class Check>
void checkBothWays(Bytes& bytes, const Case& call, Check check) {
  check(call, true);
  if (!bytes.ConsumeBool()) return;
  Case extreme = withExtremeNumbers(bytes, call);
  extreme.options.bounds = call.options.bounds;
  try {
    check(extreme, false);
  } catch (const Error& error) {
    require(error.code() != ErrorCode::Cancelled, error.what(), extreme);
  }
}

void fuzzPromises(Bytes& bytes, const Case& call);
void fuzzConvergence(Bytes& bytes, const Case& call);
void fuzzExtremeNumbers(Bytes& bytes, const Case& call);
void fuzzProfile(Bytes& bytes, const Case& call);
void fuzzFoundResolution(Bytes& bytes, const Case& call);
void fuzzStrays(Bytes& bytes, const Case& call);
void fuzzAnnealing(Bytes& bytes, const Case& call);
void fuzzLeadingEigenvector(Bytes& bytes, const Case& call);
void fuzzHierarchy(Bytes& bytes, const Case& call);
void fuzzOverlap(Bytes& bytes, const Case& call);
void fuzzLive(Bytes& bytes, const Case& call);
void fuzzLayers(Bytes& bytes, const Case& call);
void fuzzAgglomeration(Bytes& bytes, const Case& call);
void fuzzLabelPropagation(Bytes& bytes, const Case& call);
void fuzzGirvanNewman(Bytes& bytes, const Case& call);
void fuzzMeasures(Bytes& bytes, const Case& call);
void fuzzGenerators(Bytes& bytes, const Case& call);

/// The call's options on a graph large enough to be shared between threads.
void fuzzLargeGraph(const Case& call);

}  // namespace communities::testing
