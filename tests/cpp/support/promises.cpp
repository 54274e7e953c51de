#include "promises.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "plain_partition.hpp"
#include "plain_quality.hpp"

namespace communities::testing {
namespace {

/// The demands of one call on a partition.
class Demands {
 public:
  explicit Demands(const Case& call)
      : graph_(call.graph), options_(call.options), links_(pairWeights(call.graph)) {
    for (NodeId node = 0; node < options_.fixed.size(); ++node) {
      if (options_.fixed[node] != 0) fixed_.push_back(node);
    }
    // Being fixed outranks being connected, so fixed nodes of one label count as linked.
    for (const NodeId node : fixed_) {
      for (const NodeId other : fixed_) {
        if (options_.initial[node] == options_.initial[other]) links_[node][other] = 1;
      }
    }
  }

  const std::vector<NodeId>& fixedNodes() const { return fixed_; }

  bool keepsFixed(const Membership& labels) const {
    for (const NodeId node : fixed_) {
      for (const NodeId other : fixed_) {
        const bool together = options_.initial[node] == options_.initial[other];
        if ((labels[node] == labels[other]) != together) return false;
      }
    }
    return true;
  }

  bool keepsMaxSize(const Membership& labels) const {
    const std::vector<double> sizes = communitySizes(graph_, labels);
    return std::all_of(sizes.begin(), sizes.end(),
                       [&](double size) { return size <= options_.bounds.max; });
  }

  bool keepsConnected(const Membership& labels) const {
    return options_.algorithm == Algorithm::Louvain || isConnected(links_, labels);
  }

  CommunityId countSmall(Membership labels) const {
    const std::vector<double> sizes = communitySizes(graph_, labels);
    std::erase_if(labels, [&](CommunityId label) { return sizes[label] >= options_.bounds.min; });
    return countLabels(labels);
  }

  /// Whether some community below the minimum size could merge into a neighbour.
  bool leavesAvoidablySmall(const Membership& labels) const {
    const std::vector<double> sizes = communitySizes(graph_, labels);
    for (NodeId node = 0; node < graph_.nodeCount; ++node) {
      if (sizes[labels[node]] >= options_.bounds.min) continue;
      for (NodeId other = 0; other < graph_.nodeCount; ++other) {
        if (labels[node] == labels[other] || links_[node][other] <= 0) continue;
        const Membership merged = withMerged(labels, labels[node], labels[other]);
        if (keepsMaxSize(merged) && keepsFixed(merged)) return true;
      }
    }
    return false;
  }

  bool allMetBy(const Membership& labels) const {
    return keepsMaxSize(labels) && countSmall(labels) == 0 && keepsFixed(labels) &&
           keepsConnected(labels);
  }

 private:
  const TestGraph& graph_;
  const Options& options_;
  Matrix links_;
  std::vector<NodeId> fixed_;
};

/// `initial` with each new node on its own, or else singletons.
Membership startOf(const Case& call) {
  const std::vector<double>& initial = call.options.initial;
  Membership labels(call.graph.nodeCount);
  for (NodeId node = 0; node < labels.size(); ++node) {
    const bool isNew = initial.empty() || initial[node] == kNewNode;
    labels[node] =
        isNew ? node : std::find(initial.begin(), initial.end(), initial[node]) - initial.begin();
  }
  return labels;
}

std::string brokenNumbering(const Case& call, const Result& result) {
  const Membership& labels = result.membership;
  if (labels.size() != call.graph.nodeCount) return "one label a node";
  if (countLabels(labels) != result.count) return "count";
  std::vector<NodeId> sizes(labelBound(labels));
  for (const CommunityId label : labels) ++sizes[label];
  if (sizes != result.sizes) return "sizes";
  return call.options.keepLabels || isNumberedBySize(labels, result.count) ? "" : "largest first";
}

std::string brokenScores(const Case& call, const Result& result) {
  const ObjectiveKind kind = call.options.objective.kind;
  if (result.resolution.has_value() != hasResolution(kind)) {
    return "a resolution where the objective has one";
  }
  if (!PlainQuality(call.graph, {kind, result.resolution})
           .matches(result.quality, result.membership)) {
    return "quality";
  }
  const bool right =
      call.graph.hasNegativeWeights()
          ? std::isnan(result.modularity)
          : PlainQuality(call.graph, {}).matches(result.modularity, result.membership);
  return right ? "" : "modularity";
}

std::string brokenConstraints(const Case& call, const Result& result) {
  const Demands demands(call);
  if (!demands.keepsFixed(result.membership)) return "fixed";
  if (!demands.keepsMaxSize(result.membership)) return "maxSize";
  if (!demands.keepsConnected(result.membership)) return "connected";
  if (demands.leavesAvoidablySmall(result.membership)) return "minSize";
  if (result.undersized != demands.countSmall(result.membership)) return "undersized";
  if (call.options.count) return result.count == *call.options.count ? "" : "the count asked for";
  const Membership start = startOf(call);
  const PlainQuality quality(call.graph, {call.options.objective.kind, result.resolution});
  const bool isWorse = result.quality < quality(start) - quality.slack(result.quality);
  return isWorse && demands.allMetBy(start) ? "never worse than a valid start" : "";
}

std::string brokenLevels(const Case& call, const Result& result) {
  const std::vector<Level>& levels = result.levels;
  if (levels.empty() == call.options.levels) return "levels only when asked for";
  if (levels.empty()) return "";
  if (levels.back().membership != result.membership) return "the last level is the result";
  const PlainQuality quality(call.graph, {call.options.objective.kind, result.resolution});
  for (std::size_t index = 0; index < levels.size(); ++index) {
    const Level& level = levels[index];
    if (countLabels(level.membership) != level.count) return "a level's count";
    if (!quality.matches(level.quality, level.membership)) return "a level's quality";
    if (index + 1 == levels.size()) break;
    if (!isNumberedBySize(level.membership, level.count)) return "a level's largest first";
    if (!nestsIn(level.membership, levels[index + 1].membership)) return "levels nest";
    if (level.count == levels[index + 1].count) return "levels differ";
  }
  return "";
}

std::string brokenKeptLabels(const Case& call, const Result& result) {
  if (!call.options.keepLabels) return "";
  const std::vector<double>& initial = call.options.initial;
  const Membership& labels = result.membership;
  std::map<std::pair<CommunityId, CommunityId>, double> overlap;
  for (NodeId node = 0; node < labels.size(); ++node) {
    if (initial[node] != kNewNode) ++overlap[{labels[node], initial[node]}];
  }
  const Demands demands(call);
  for (const NodeId node : demands.fixedNodes()) {
    if (labels[node] != initial[node]) return "fixed nodes keep their label";
    overlap[{labels[node], labels[node]}] = kInfinity;
  }
  const auto claimOn = [&](CommunityId label) {
    const auto own = overlap.find({label, label});
    return own == overlap.end() ? 0 : own->second;
  };
  for (const auto& [pair, nodes] : overlap) {
    if (nodes > claimOn(pair.first) && nodes > claimOn(pair.second)) return "largest overlap wins";
  }
  const auto lowestUnused =
      std::find(result.sizes.begin(), result.sizes.end(), 0U) - result.sizes.begin();
  for (const CommunityId label : labels) {
    if (claimOn(label) == 0 && label > lowestUnused) {
      return "new communities take the lowest labels";
    }
  }
  return "";
}

/// Under these, joining sets that no edge joins can be a gain, which no run looks for.
bool rewardsStrangers(const Case& call) {
  const ObjectiveKind kind = call.options.objective.kind;
  return kind == ObjectiveKind::SignedModularity || kind == ObjectiveKind::MapEquation;
}

/// Whether an edge of positive weight joins the two. Without `fixed`, the others may outweigh it.
bool areTied(const Case& call, const Membership& labels, CommunityId first, CommunityId second) {
  const Matrix weights = pairWeights(call.graph);
  const bool anyEdgeWillDo = call.options.fixed.empty() && rewardsStrangers(call);
  double sum = 0;
  for (NodeId node = 0; node < labels.size(); ++node) {
    for (NodeId other = 0; labels[node] == first && other < labels.size(); ++other) {
      if (labels[other] != second) continue;
      if (anyEdgeWillDo && weights[node][other] > 0) return true;
      sum += weights[node][other];
    }
  }
  return sum > 0;
}

/// Tells whether a partition is permitted and better than `labels`.
auto improvementOn(const Case& call, const Membership& labels) {
  const PlainQuality quality(call.graph, call.options.objective);
  const double now = quality(labels);
  return [quality, bar = now + quality.slack(now), demands = Demands(call)](
             const Membership& other) { return quality(other) > bar && demands.allMetBy(other); };
}

}  // namespace

std::string brokenPromise(const Case& call, const Result& result) {
  for (const auto check :
       {brokenNumbering, brokenScores, brokenConstraints, brokenLevels, brokenKeptLabels}) {
    std::string broken = check(call, result);
    if (!broken.empty()) return broken;
  }
  return "";
}

std::string improvingMove(const Case& call, const Membership& labels) {
  const auto improves = improvementOn(call, labels);
  const CommunityId unused = labelBound(labels);
  const auto touches = [&](NodeId node, CommunityId label) {
    return areTied(call, withLabel(labels, node, unused), unused, label);
  };
  // A node that minSize keeps from standing alone is not sent to strangers instead.
  const bool onlyNeighbors = call.options.bounds.min > 0 || rewardsStrangers(call);
  for (NodeId node = 0; node < labels.size(); ++node) {
    for (CommunityId label = 0; label <= unused; ++label) {
      if (!improves(withLabel(labels, node, label))) continue;
      if (onlyNeighbors && label != unused && !touches(node, label)) continue;
      return "move " + std::to_string(node) + " to " + std::to_string(label);
    }
  }
  return "";
}

std::string improvingMerge(const Case& call, const Membership& labels) {
  const auto improves = improvementOn(call, labels);
  for (CommunityId first = labelBound(labels); first-- > 0;) {
    for (CommunityId second = 0; second < first; ++second) {
      if (!improves(withMerged(labels, first, second))) continue;
      if (rewardsStrangers(call) && !areTied(call, labels, first, second)) continue;
      return "merge " + std::to_string(first) + " and " + std::to_string(second);
    }
  }
  return "";
}

}  // namespace communities::testing
