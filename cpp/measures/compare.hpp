#pragma once

#include "measures/contingency.hpp"

namespace communities {

/// How alike two partitions are. The defaults are those of two partitions without nodes.
struct Comparison {
  double rand = 1;
  double ari = 1;       ///< The adjusted Rand index.
  double nmi = 1;       ///< Mutual information over the arithmetic mean of the entropies.
  double fmi = 0;       ///< The Fowlkes-Mallows index.
  double vi = 0;        ///< Variation of information, in nats.
  double accuracy = 1;  ///< The share of nodes that agree once communities are matched one to one.
};

/// Both partition the same nodes. Where a formula gives 0 / 0, the value is scikit-learn's.
Comparison compare(const Grouping& first, const Grouping& second);

/// That index alone, without the cost of a matching.
double adjustedRand(const Contingency& table);

}  // namespace communities
