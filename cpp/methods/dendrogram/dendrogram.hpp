// What the methods that give a whole tree of merges share.
#pragma once

#include <optional>

#include "methods/result.hpp"

namespace communities {

/// Nodes are clusters 0 to n - 1, and merge i joins `left[i]` and `right[i]` into cluster n + i.
/// The merges end at the graph's connected components.
struct Dendrogram {
  std::vector<NodeId> left;
  std::vector<NodeId> right;
};

struct DividedGraph {
  Result cut;
  Dendrogram dendrogram;
};

/// Throws unless a graph can have so many connected communities. The refusal of too low a count
/// ends with `ifTooFew`.
void checkCount(double count, NodeId componentCount, NodeId nodeCount, const char* ifTooFew = "");

/// The labels once only `count` clusters are left. Throws if the merges give no such cut.
Membership cutDendrogram(const Dendrogram& dendrogram, NodeId nodeCount, double count);

}  // namespace communities
