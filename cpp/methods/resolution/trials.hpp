#pragma once

#include "methods/clustering.hpp"
#include "optimiser/ensemble/ensemble.hpp"

namespace communities {

/// Runs of one search at several resolutions. Each is the run that a call with its resolution
/// makes.
struct ResolutionTrials {
  ResolutionTrials(Search& ownSearch, const Graph& searched, const std::optional<Grouping>& from,
                   const Options& given)
      : search(ownSearch),
        graph(searched),
        options(given),
        start_(from),
        firstStream_(ownSearch.random) {}

  AnyObjective objectiveAt(double resolution) const {
    return makeObjective(options.objective.kind, graph.totals, resolution);
  }

  /// A run that takes the part of the progress from `from` to `to`.
  Found runAt(double resolution, double from, double to, std::uint32_t ensemble = 1) {
    const Monitor::Stage stage(search.monitor, from, to);
    search.objective = objectiveAt(resolution);
    search.random = firstStream_;
    return {runEnsemble(search, graph, start_, ensemble), resolution};
  }

  Search& search;
  const Graph& graph;
  const Options& options;

 private:
  const std::optional<Grouping>& start_;
  Random firstStream_;
};

}  // namespace communities
