#pragma once

#include "methods/options.hpp"
#include "methods/resolution/quality_envelope.hpp"
#include "support/monitor.hpp"

namespace communities {

struct ProfileOptions {
  double low = 0;
  double high = 1;
  /// From 2. Each run adds at most one step. By default, the larger the graph the fewer.
  std::optional<std::uint32_t> maxRuns;
};

/// The best partitions found for all resolutions from `low` to `high`. The objective is modularity,
/// ER modularity or CPM, and `options` holds no start. With `keepLabels`, a step's labels follow
/// those of the step before, and some may be unused.
std::vector<ProfileStep> resolutionProfile(EdgeList edges, const Options& options,
                                           const ProfileOptions& profile, Monitor& monitor);

}  // namespace communities
