#pragma once

#include "methods/constrained_start.hpp"
#include "optimiser/iteration.hpp"

namespace communities {

/// Gives the nodes the ids that a search is fastest under, unless that gains little, or the call
/// says something of its nodes by their ids.
class Renumbering {
 public:
  Renumbering() = default;
  Renumbering(EdgeList& edges, const Options& options, const Workers& workers);

  /// Labels by the new ids, put in the order of the caller's.
  Membership undo(Membership labels) const;

 private:
  Membership idOf_;  ///< Empty if the ids were kept.
};

/// The graph that a call with these options searches.
ScoredGraph buildGraphFor(EdgeList edges, const Options& options, const Workers& workers = {});

/// The outcome of a search, and the resolution that it is scored at.
struct Found {
  Outcome outcome;
  double resolution = 1;
  Stats stats = {};
};

/// Louvain or Leiden on one graph, with all its options. Only the constructor refuses them, so that
/// runs may be made on any thread.
class Clustering {
 public:
  Clustering(const ScoredGraph& scored, const Options& options);

  Found run(std::uint64_t seed, Monitor& monitor, const Workers& workers = {}) const;

 private:
  const Graph& searched() const {
    return kCoreHas<feature::Constraints> && start_.pinned ? start_.pinned->graph : scored_.graph;
  }
  Found search(Search& search) const;
  void unpin(Search& search, Solution& solution) const;

  const ScoredGraph& scored_;
  const Options& options_;
  ConstrainedStart start_;
};

}  // namespace communities
