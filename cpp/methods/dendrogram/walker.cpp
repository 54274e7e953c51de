// While a walk goes on, each node holds its chance over its strength, which it passes along its
// edges.
#include "methods/dendrogram/walker.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/ranking.hpp"

namespace communities {
namespace {

/// From this share of the nodes on, it is quicker to work on all than to list them.
constexpr double kDenseShare = 0.25;

/// Only weights that differ by dozens of orders of magnitude come near it. It must fit a float.
constexpr double kLargestValue = 1e30;

/// Rows of one length in a run let the processor foresee where each ends.
std::vector<NodeId> byDegree(const Graph& graph) {
  std::vector<double> degrees(graph.nodeCount());
  for (NodeId node = 0; node < degrees.size(); ++node) degrees[node] = graph.degreeOf(node);
  return rankFalling(degrees);
}

/// Four sums side by side, since each addition waits for the one before.
template <class Term>
double sumOf(std::size_t count, Term term) {
  std::array<double, 4> sums{};
  std::size_t index = 0;
  for (; index + 4 <= count; index += 4) {
    sums = {sums[0] + term(index), sums[1] + term(index + 1), sums[2] + term(index + 2),
            sums[3] + term(index + 3)};
  }
  for (; index < count; ++index) sums[0] += term(index);
  return sums[0] + sums[1] + sums[2] + sums[3];
}

template <class Value>
[[gnu::noinline]] double productOf(const Walk& walk, const Value* byNode) {
  const float* const values = walk.values.data();
  const NodeId* const nodes = walk.nodes.data();
  if (walk.nodes.empty()) {
    return sumOf(walk.values.size(),
                 [&](std::size_t node) { return double{values[node]} * byNode[node]; });
  }
  return sumOf(walk.values.size(),
               [&](std::size_t index) { return double{values[index]} * byNode[nodes[index]]; });
}

}  // namespace

Walker::Walker(const Graph& graph, std::uint32_t steps)
    : graph_(graph),
      steps_(steps),
      loops_(graph.nodeCount()),
      inverseStrength_(graph.nodeCount()),
      rootStrength_(graph.nodeCount()),
      allNodes_(byDegree(graph)),
      now_(graph.nodeCount()),
      next_(graph.nodeCount()),
      isReached_(graph.nodeCount()),
      reached_(graph.nodeCount() + 1) {
  for (NodeId node = 0; node < graph.nodeCount(); ++node) {
    if (graph.degreeOf(node) == 0) continue;
    Weight incident = 0;
    graph.forEachEdge(node, [&](NodeId, Weight weight) { incident += weight; });
    loops_[node] = incident / graph.degreeOf(node) + 2 * graph.nodes.innerOf(node);
    const Weight strength = std::max(incident + loops_[node], std::numeric_limits<double>::min());
    inverseStrength_[node] = 1 / strength;
    rootStrength_[node] = std::sqrt(strength);
  }
}

Walk Walker::walkFrom(std::span<const NodeId> sources) {
  for (const NodeId node : sources) {
    now_[node] = inverseStrength_[node] / sources.size();
    isReached_[reached_[reachedCount_++] = node] = 1;
  }
  for (std::uint32_t step = 0; step < steps_; ++step) isDense() ? gather() : spread();
  if (isDense()) {
    std::fill(next_.begin(), next_.end(), 0);
    for (NodeId node = 0; node < now_.size(); ++node) now_[node] *= rootStrength_[node];
  } else {
    for (const NodeId node : reached_.view().first(reachedCount_)) {
      now_[node] *= rootStrength_[node];
    }
  }
  return take();
}

Walk Walker::mix(const Walk& first, const Walk& second, double share) {
  add(first, share);
  add(second, 1 - share);
  return take();
}

double Walker::squaredDistance(const Walk& first, const Walk& second) {
  const bool isFirstLonger = first.values.size() > second.values.size();
  const Walk& longer = isFirstLonger ? first : second;
  const Walk& shorter = isFirstLonger ? second : first;
  double product = 0;
  if (longer.nodes.empty()) {
    product = productOf(shorter, longer.values.data());
  } else {
    for (std::size_t index = 0; index < shorter.nodes.size(); ++index) {
      now_[shorter.nodes[index]] = shorter.values[index];
    }
    product = productOf(longer, now_.data());
    for (const NodeId node : shorter.nodes) now_[node] = 0;
  }
  return std::max(0.0, first.squaredNorm + second.squaredNorm - 2 * product);
}

bool Walker::isDense() const { return reachedCount_ > kDenseShare * graph_.nodeCount(); }

[[gnu::noinline]] void Walker::spread() {
  double* const now = now_.data();
  double* const next = next_.data();
  NodeId* const reached = reached_.data();
  std::uint8_t* const isReached = isReached_.data();
  NodeId count = reachedCount_;
  graph_.withAdjacency([&](auto adjacency) {
    for (const NodeId node : std::span(reached, count)) {
      const double value = std::exchange(now[node], 0);
      next[node] += value * loops_[node];
      work_ += 1 + adjacency.neighborsOf(node).size();
      adjacency.forEachEdge(node, [&](NodeId other, auto weight) {
        next[other] += value * weight;
        reached[count] = other;
        count += 1 - std::exchange(isReached[other], 1);
      });
    }
  });
  reachedCount_ = count;
  for (const NodeId node : std::span(reached, count)) next[node] *= inverseStrength_[node];
  now_.swap(next_);
}

[[gnu::noinline]] void Walker::gather() {
  work_ += graph_.nodeCount() + graph_.neighbors.size();
  const double* const now = now_.data();
  double* const next = next_.data();
  graph_.withAdjacency([&](auto adjacency) {
    for (const NodeId node : allNodes_) {
      double sum = now[node] * loops_[node];
      adjacency.forEachEdge(node, [&](NodeId other, auto weight) { sum += now[other] * weight; });
      next[node] = sum * inverseStrength_[node];
    }
  });
  now_.swap(next_);
}

[[gnu::noinline]] void Walker::add(const Walk& walk, double factor) {
  double* const now = now_.data();
  const float* const values = walk.values.data();
  if (walk.nodes.empty()) {
    reachedCount_ = graph_.nodeCount();
    for (NodeId node = 0; node < reachedCount_; ++node) now[node] += factor * values[node];
  }
  const bool isListed = !isDense();
  for (std::size_t index = 0; index < walk.nodes.size(); ++index) {
    const NodeId node = walk.nodes[index];
    now[node] += factor * values[index];
    if (!isListed) continue;
    reached_[reachedCount_] = node;
    reachedCount_ += 1 - std::exchange(isReached_[node], 1);
  }
}

/// Moves `now_` into a walk.
[[gnu::noinline]] Walk Walker::take() {
  Walk walk;
  double* const now = now_.data();
  const auto takeValue = [&](NodeId node) {
    return static_cast<float>(std::min(std::exchange(now[node], 0), kLargestValue));
  };
  walk.values = Buffer<float>(isDense() ? graph_.nodeCount() : reachedCount_);
  float* const values = walk.values.data();
  const std::size_t count = walk.values.size();
  if (isDense()) {
    for (NodeId node = 0; node < count; ++node) values[node] = takeValue(node);
    std::fill(isReached_.begin(), isReached_.end(), 0);
  } else {
    walk.nodes = Buffer<NodeId>::copyOf(reached_.view().first(count));
    for (NodeId index = 0; index < count; ++index) {
      values[index] = takeValue(reached_[index]);
      isReached_[reached_[index]] = 0;
    }
  }
  reachedCount_ = 0;
  walk.squaredNorm =
      sumOf(count, [&](std::size_t index) { return double{values[index]} * values[index]; });
  return walk;
}

}  // namespace communities
