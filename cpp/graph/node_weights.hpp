#pragma once

#include <vector>

#include "graph/masses.hpp"
#include "support/types.hpp"

namespace communities {

/// What each node carries, or each community once its members are summed. Every objective is a
/// function of these alone. An array that would hold only its default stays empty.
struct NodeWeights {
  std::vector<Weight> strength;     ///< Absolute weight of all edge ends at the node.
  std::vector<Weight> outStrength;  ///< Directed graphs only: the part of `strength` that leaves.
  std::vector<Weight> inStrength;   ///< Directed graphs only: the part that arrives.
  std::vector<Weight> inner;        ///< Weight of the edges inside the node; default 0.
  std::vector<double> size;         ///< Default 1.
  std::vector<double> pins;         ///< How many fixed communities it holds; default 0.
  std::vector<Weight> flow;  ///< For the map equation only: how often a random walk is at the node.
  MassTable masses;          ///< For layered graphs only.

  // Not inlined: with so many arrays, each copy of these would be a function's worth of code.
  NodeWeights();
  NodeWeights(const NodeWeights& other);
  NodeWeights(NodeWeights&& other) noexcept;
  NodeWeights& operator=(const NodeWeights& other);
  NodeWeights& operator=(NodeWeights&& other) noexcept;
  ~NodeWeights();

  NodeId count() const { return static_cast<NodeId>(strength.size()); }
  Weight innerOf(NodeId node) const { return inner.empty() ? 0 : inner[node]; }
  double sizeOf(NodeId node) const { return size.empty() ? 1 : size[node]; }
  double pinsOf(NodeId node) const { return pins.empty() ? 0 : pins[node]; }
};

/// Sums each array by group. `inner` still lacks the edges between the members of a group.
NodeWeights sumByGroup(const NodeWeights& nodes, MembershipView groupOf, CommunityId groupCount);

/// The weights of the chosen nodes, in that order.
NodeWeights selectNodes(const NodeWeights& nodes, std::span<const NodeId> chosen);

}  // namespace communities
