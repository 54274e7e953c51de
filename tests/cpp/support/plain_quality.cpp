#include "plain_quality.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace communities::testing {
namespace {

double divergence(double q, double p) {
  double value = 0;
  if (q > 0 && p > 0) value += q * std::log(q / p);
  if (q < 1 && p < 1) value += (1 - q) * (std::log1p(-q) - std::log1p(-p));
  return q < p ? -value : value;
}

bool isShareOfWeight(ObjectiveKind kind) {
  return kind != ObjectiveKind::Cpm && kind != ObjectiveKind::Significance &&
         kind != ObjectiveKind::Surprise;
}

struct Community {
  double inside = 0;
  double out = 0;
  double in = 0;
  double size = 0;
};

/// Modularity times the weight, for the edges of one sign.
double surplusOf(const TestGraph& graph, double sign, double resolution, const Membership& labels) {
  std::vector<Community> communities(labelBound(labels));
  double total = 0;
  for (const auto& [source, target, given] : graph.edges) {
    const double weight = std::max(0.0, sign * given);
    communities[labels[source]].out += weight;
    communities[labels[target]].in += weight;
    if (labels[source] == labels[target]) communities[labels[source]].inside += weight;
    total += weight;
  }
  double surplus = 0;
  for (const Community& c : communities) {
    const double product = graph.directed ? c.out * c.in : (c.out + c.in) * (c.out + c.in) / 4;
    if (total > 0) surplus += c.inside - resolution * product / total;
  }
  return surplus;
}

/// Arcs whose weights are the flows of a random walk, and add up to 1.
std::vector<Edge> flowsOf(const TestGraph& graph) {
  std::vector<Edge> arcs;
  std::vector<double> out(graph.nodeCount);
  for (const Edge& edge : graph.edges) {
    if (edge.weight == 0) continue;
    arcs.push_back(edge);
    if (!graph.directed && edge.source != edge.target) {
      arcs.push_back({edge.target, edge.source, edge.weight});
    }
    out[edge.source] += edge.weight;
  }
  // What does not follow an arc teleports, and ranks need no scale, so each step adds one dose.
  std::vector<double> rank = out;
  for (int step = 0; graph.directed && step < 250; ++step) {
    std::vector<double> next = out;
    for (const Edge& arc : arcs) {
      next[arc.target] += 0.85 * rank[arc.source] * (arc.weight / out[arc.source]);
    }
    rank = next;
  }
  double total = 0;
  for (Edge& arc : arcs) {
    if (graph.directed) arc.weight *= rank[arc.source] / out[arc.source];
    total += arc.weight;
  }
  for (Edge& arc : arcs) arc.weight /= total;
  return arcs;
}

double codelengthOf(const std::vector<Edge>& flows, const Membership& labels) {
  const auto h = [](double x) { return x > 0 ? x * std::log2(x) : 0; };
  std::vector<Community> communities(labelBound(labels));
  std::vector<double> visits(labels.size());
  double crossing = 0;
  for (const auto& [source, target, flow] : flows) {
    visits[target] += flow;
    communities[labels[target]].inside += flow;
    if (labels[source] == labels[target]) continue;
    communities[labels[source]].out += flow;
    communities[labels[target]].in += flow;
    crossing += flow;
  }
  double length = h(crossing);
  for (const Community& c : communities) length += h(c.out + c.inside) - h(c.in) - h(c.out);
  for (const double flow : visits) length -= h(flow);
  return length;
}

}  // namespace

CommunityId labelBound(const Membership& labels) {
  return labels.empty() ? 0 : *std::max_element(labels.begin(), labels.end()) + 1;
}

PlainQuality::PlainQuality(const TestGraph& graph, const ObjectiveChoice& objective)
    : graph_(graph), kind_(objective.kind), resolution_(objective.resolution.value_or(1)) {
  const bool simple = kind_ == ObjectiveKind::Significance;
  std::set<std::pair<NodeId, NodeId>> seen;
  graph_.edges.clear();
  for (Edge edge : graph.edges) {
    if (edge.source == edge.target && (simple || kind_ == ObjectiveKind::Surprise)) continue;
    if (!graph.directed && edge.source > edge.target) std::swap(edge.source, edge.target);
    if (simple && !seen.emplace(edge.source, edge.target).second) continue;
    graph_.edges.push_back(edge);
    totalWeight_ += edge.weight;
    absoluteWeight_ += std::abs(edge.weight);
  }
  for (NodeId node = 0; node < graph.nodeCount; ++node) totalSize_ += graph.sizeOf(node);
  if (kind_ == ObjectiveKind::MapEquation) graph_.edges = flowsOf(graph);
}

double PlainQuality::pairs(double size) const {
  return size * (size - 1) / (graph_.directed ? 1 : 2);
}

double PlainQuality::operator()(const Membership& labels) const {
  const double m = totalWeight_;
  if (absoluteWeight_ == 0 && kind_ != ObjectiveKind::Cpm) return 0;
  if (kind_ == ObjectiveKind::MapEquation) return -codelengthOf(graph_.edges, labels);
  if (kind_ == ObjectiveKind::Modularity || kind_ == ObjectiveKind::SignedModularity) {
    return (surplusOf(graph_, 1, resolution_, labels) -
            surplusOf(graph_, -1, resolution_, labels)) /
           absoluteWeight_;
  }
  std::vector<Community> communities(labelBound(labels));
  for (NodeId node = 0; node < graph_.nodeCount; ++node) {
    communities[labels[node]].size += graph_.sizeOf(node);
  }
  for (const auto& [source, target, weight] : graph_.edges) {
    if (labels[source] == labels[target]) communities[labels[source]].inside += weight;
  }

  const double p = pairs(totalSize_) > 0 ? m / pairs(totalSize_) : 0;
  double inside = 0;
  double insidePairs = 0;
  double significance = 0;
  for (const Community& c : communities) {
    const double possible = pairs(c.size);
    inside += c.inside;
    insidePairs += possible;
    if (possible > 0) significance += possible * divergence(c.inside / possible, p);
  }
  if (kind_ == ObjectiveKind::ErModularity) return (inside - resolution_ * p * insidePairs) / m;
  if (kind_ == ObjectiveKind::Cpm) return inside - resolution_ * insidePairs;
  if (kind_ == ObjectiveKind::Significance) return significance;
  return m * divergence(inside / m, insidePairs / pairs(totalSize_));
}

double PlainQuality::weightPerUnit() const { return isShareOfWeight(kind_) ? absoluteWeight_ : 1; }

double PlainQuality::weightPerUnit(const GraphTotals& totals) const {
  return kind_ == ObjectiveKind::MapEquation ? totals.weight : weightPerUnit() / totals.unit;
}

double PlainQuality::slack(double quality) const {
  return 1e-10 * (std::abs(quality) + (isShareOfWeight(kind_) ? 1 : 1 + absoluteWeight_));
}

bool PlainQuality::matches(double quality, const Membership& labels) const {
  const double expected = (*this)(labels);
  return std::abs(quality - expected) <= slack(expected);
}

double PlainQuality::optimum() const {
  Membership labels(graph_.nodeCount);
  return bestCompletion(labels, 0, 0);
}

double PlainQuality::bestCompletion(Membership& labels, NodeId next, CommunityId used) const {
  if (next == graph_.nodeCount) return (*this)(labels);
  double best = -kInfinity;
  for (CommunityId label = 0; label <= used; ++label) {
    labels[next] = label;
    best = std::max(best, bestCompletion(labels, next + 1, std::max(used, label + 1)));
  }
  return best;
}

}  // namespace communities::testing
