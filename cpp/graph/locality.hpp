#pragma once

#include "graph/edge_list.hpp"
#include "support/workers.hpp"

namespace communities {

/// Whether the nodes outgrow a core's own cache, and most edges join ids that lie far apart.
bool lacksLocality(const EdgeList& edges);

/// Numbers the ends of the edges anew, so that neighbours lie near each other in memory, and
/// returns each node's new id. The order, direction and repeats of the edges make no difference to
/// it.
Membership renumberForLocality(EdgeList& edges, const Workers& workers = {});

}  // namespace communities
