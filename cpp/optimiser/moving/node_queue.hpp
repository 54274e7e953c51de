#pragma once

#include <span>
#include <vector>

#include "support/buffer.hpp"
#include "support/types.hpp"

namespace communities {

/// The nodes that wait for a visit, each at most once, served in rounds: a node that is added
/// during one round is visited in the next.
class NodeQueue {
  enum class State : std::uint8_t { Idle = 0, Waiting = 1 };

 public:
  /// The first round holds every node, in the given order.
  explicit NodeQueue(std::vector<NodeId> order)
      : order_(std::move(order)),
        states_(order_.size(), State::Waiting),
        current_(order_.size() + 1),
        next_(order_.size() + 1),
        round_(order_) {}

  std::span<const NodeId> round() const { return round_; }

  void markVisited(NodeId node) { states_[node] = State::Idle; }

  /// Adds those of `nodes` that `wanted` accepts and that are not waiting already.
  template <class Wanted>
  [[gnu::always_inline]] void add(std::span<const NodeId> nodes, Wanted wanted) {
    State* const states = states_.data();
    NodeId* next = next_.data() + nextCount_;
    for (const NodeId node : nodes) {
      const auto before = static_cast<std::uint32_t>(states[node]);
      const std::uint32_t after = before | static_cast<std::uint32_t>(wanted(node));
      states[node] = static_cast<State>(after);
      *next = node;
      next += after - before;
    }
    nextCount_ = next - next_.data();
  }

  void startNextRound() {
    // A long round is put back in the first round's order, which is kind to the cache.
    if (nextCount_ > order_.size() / kLongRoundDivisor) {
      NodeId* next = next_.data();
      for (const NodeId node : order_) {
        *next = node;
        next += static_cast<std::uint32_t>(states_[node]);
      }
    }
    std::swap(current_, next_);
    round_ = {current_.data(), std::exchange(nextCount_, 0)};
  }

 private:
  static constexpr std::size_t kLongRoundDivisor = 16;

  std::vector<NodeId> order_;
  std::vector<State> states_;
  Buffer<NodeId> current_;
  Buffer<NodeId> next_;
  std::size_t nextCount_ = 0;
  std::span<const NodeId> round_;
};

}  // namespace communities
