// When and how a search hurries. presets.cpp makes every plan; the phases only read theirs.
#pragma once

#include <cstdint>

#include "support/types.hpp"

namespace communities {

/// As `iterations`: go on until one raises quality no further.
inline constexpr std::uint32_t kUntilStable = kNone;

/// The order of visits in an opening, which is a moving phase that starts from singletons.
enum class OpeningOrder { AsUsual, LowDegreesFirst, HubsLast };

/// The work that is saved on one graph or level. By default, none.
struct Shortcuts {
  OpeningOrder openingOrder = OpeningOrder::AsUsual;
  /// An opening's first round queues no node, and its second visits them all.
  bool opensWithSweep = false;
  /// Threads make an opening's moves without checking them against each other's.
  bool trustsOpening = false;
  /// Above 0, an opening on the first level ends once it has visited this share of the nodes again,
  /// if its first round gained `briefGainPerNode` mean edge weights a node.
  double briefRevisitShare = 0;
  double briefGainPerNode = 0;
  /// Above 0, Leiden starts from a rough run that aggregates so many levels without refinement.
  std::uint32_t roughLevels = 0;
  /// On a large graph, the rough result stands if moving single nodes gains less quality.
  double gainToRefine = 0;
  /// The rough run's upper levels are dropped if those moves gain this much.
  double gainToMergeAgain = kInfinity;
  /// Leiden's later iterations end after their first moving phase if that gains less quality.
  double gainToGoOn = 0;
};

inline constexpr Shortcuts kNoShortcuts;

struct Plan {
  std::uint32_t iterations = 1;
  /// Above 0, iterations also end once one gains less than this in quality.
  double leastGain = 0;
  /// A moving phase ends once a round adds less than this share of its gain.
  double tolerance = 0;
  /// Graphs and levels with fewer nodes take no shortcut.
  NodeId shortcutsFrom = kNone;
  Shortcuts shortcuts = {};

  /// Whether iterations go on until one gains nothing at all.
  bool runsOut() const { return iterations == kUntilStable && leastGain == 0; }

  const Shortcuts& shortcutsOn(NodeId nodeCount) const {
    return nodeCount >= shortcutsFrom ? shortcuts : kNoShortcuts;
  }
};

}  // namespace communities
