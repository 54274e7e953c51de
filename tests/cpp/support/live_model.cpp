#include "live_model.hpp"

#include <cmath>
#include <map>

#include "live/live_graph.hpp"
#include "live/snapshot.hpp"
#include "plain_partition.hpp"
#include "plain_quality.hpp"

namespace communities::testing {
namespace {

constexpr NodeId kMostLiveNodes = 48;

using Pair = std::pair<NodeId, NodeId>;

struct LiveModel {
  bool directed;
  std::map<NodeId, double> sizes = {};
  std::map<Pair, double> pairs = {};

  void add(NodeId source, NodeId target, double weight) {
    const Pair pair = directed || source < target ? Pair(source, target) : Pair(target, source);
    if ((pairs[pair] += weight) == 0) pairs.erase(pair);
  }

  NodeId drawNode(const Draw& draw) const {
    return std::next(sizes.begin(), draw(sizes.size()))->first;
  }

  /// With its nodes numbered from 0.
  TestGraph graph() const {
    TestGraph numbered{.weighted = true, .directed = directed};
    std::map<NodeId, NodeId> numberOf;
    for (const auto& [node, size] : sizes) {
      numberOf[node] = numbered.nodeCount++;
      numbered.nodeSize.push_back(size);
    }
    for (const auto& [pair, weight] : pairs) {
      numbered.edges.push_back({numberOf[pair.first], numberOf[pair.second], weight});
    }
    return numbered;
  }
};

/// Draws an update, and makes it in the model.
live::Edits drawEdits(LiveModel& model, double unit, const Draw& draw) {
  live::Edits edits;
  TestGraph removed{.weighted = true};
  for (auto left = draw(5); left > 0 && !model.pairs.empty(); --left) {
    const auto [pair, weight] = *std::next(model.pairs.begin(), draw(model.pairs.size()));
    const bool takesAll = draw(2) == 0;
    removed.edges.push_back({pair.first, pair.second, takesAll ? live::kWholePair : unit});
    model.add(pair.first, pair.second, takesAll ? -weight : -unit);
  }
  edits.removedEdges = removed.edgeList();

  const NodeId newNode = draw(kMostLiveNodes);
  const bool isNew = !model.sizes.contains(newNode);
  if (draw(4) == 0 && !model.sizes.empty()) {
    const NodeId node = model.drawNode(draw);
    std::erase_if(model.pairs, [&](auto& edge) {
      return edge.first.first == node || edge.first.second == node;
    });
    edits.emptiedNodes = {node};
    if (draw(4) > 0) {
      edits.droppedNodes = {node};
      model.sizes.erase(node);
    }
  }
  if (isNew) {
    edits.newNodes = {newNode};
    model.sizes[newNode] = 1;
  }

  TestGraph added{.weighted = true};
  for (auto left = draw(8); left > 0 && !model.sizes.empty(); --left) {
    const double weight = unit * (draw(30) == 0 ? 0x1p30 : draw(4));
    const Edge edge{model.drawNode(draw), model.drawNode(draw), weight};
    added.edges.push_back(edge);
    model.add(edge.source, edge.target, weight);
  }
  edits.addedEdges = added.edgeList();
  return edits;
}

/// The edits, with a last removal that is more than any pair has.
bool refusesTooMuch(live::LiveGraph& graph, LiveModel model, double unit, const Draw& draw) {
  if (model.sizes.empty()) return true;
  const NodeId node = model.drawNode(draw);
  live::Edits edits = drawEdits(model, unit, draw);
  const EdgeIndex last = edits.removedEdges.edgeCount();
  edits.removedEdges.allocate(last + 1, true);
  edits.removedEdges.setEdge(last, node, node, unit * 0x1p50);
  const auto outcome = graph.update(edits);
  const auto* refusal = std::get_if<live::Refusal>(&outcome);
  return refusal != nullptr && refusal->edge == last;
}

std::string compareWithModel(const live::LiveGraph& graph, const LiveModel& model,
                             const ObjectiveChoice& objective,
                             std::map<NodeId, CommunityId> labels) {
  const TestGraph plain = model.graph();
  const EdgeList edges = live::graphOf(graph.state());
  std::map<Pair, double> pairs;
  for (EdgeIndex edge = 0; edge < edges.edgeCount(); ++edge) {
    pairs[{edges.source[edge], edges.target[edge]}] = edges.weightOf(edge);
  }
  if (edges.nodeCount != plain.nodeCount || pairs.size() != plain.edges.size()) return "the size";
  for (const Edge& edge : plain.edges) {
    if (pairs[{edge.source, edge.target}] != edge.weight) return "the weights";
  }

  const Result result = live::resultOf(graph.state());
  Membership told;
  for (const auto& [node, size] : model.sizes) told.push_back(labels[node]);
  if (told != result.membership) return "the changes add up to the labels";
  if (countLabels(told) != result.count) return "the count";
  if (!isConnected(pairWeights(plain), told)) return "communities are connected";
  return PlainQuality(plain, objective).matches(result.quality, told) ? "" : "the quality";
}

}  // namespace

std::string playLive(Case start, double unit, std::uint32_t calls, const Draw& draw) {
  const bool isCpm = start.options.objective.kind == ObjectiveKind::Cpm;
  const auto drawResolution = [&] { return draw(5) * (isCpm ? 0.1 * unit : 0.5); };
  Options options;
  options.objective = {isCpm ? ObjectiveKind::Cpm : ObjectiveKind::Modularity, drawResolution()};
  options.seed = start.options.seed;
  LiveModel model{start.graph.directed};
  for (NodeId node = 0; node < start.graph.nodeCount; ++node)
    model.sizes[node] = start.graph.sizeOf(node);
  start.graph.weighted = true;
  for (Edge& edge : start.graph.edges) {
    edge.weight = unit * std::fmod(std::ceil(std::abs(edge.weight)), 8);
    model.add(edge.source, edge.target, edge.weight);
  }
  if (draw(3) == 0) {
    for (NodeId node = 0; node < start.graph.nodeCount; ++node)
      options.initial.push_back(draw(6) - 1.0);
  }

  live::LiveGraph graph(start.graph.edgeList(), options);
  std::map<NodeId, CommunityId> labels;
  for (const CommunityId label : live::resultOf(graph.state()).membership)
    labels.emplace(labels.size(), label);
  for (std::uint32_t call = 0;; ++call) {
    std::string broken = compareWithModel(graph, model, options.objective, labels);
    if (!broken.empty() || call == calls) return broken;
    if (draw(8) == 0 && !refusesTooMuch(graph, model, unit, draw)) return "a refusal";
    const live::Changes changes =
        draw(5) == 0 ? graph.setResolution(*(options.objective.resolution = drawResolution()))
                     : std::get<live::Changes>(graph.update(drawEdits(model, unit, draw)));
    std::erase_if(labels, [&](const auto& entry) { return !model.sizes.contains(entry.first); });
    for (std::size_t change = 0; change < changes.relabelled.nodes.size(); ++change) {
      const CommunityId label = changes.relabelled.labels[change];
      const auto [entry, isNew] = labels.emplace(changes.relabelled.nodes[change], label);
      if (!isNew && std::exchange(entry->second, label) == label) return "each change is one";
    }
  }
}

}  // namespace communities::testing
