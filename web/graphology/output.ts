// Gives a result the forms that graphology-communities-louvain returns.
import type { Level, Result } from '../types/index.js';
import type { Request } from './request.js';
import type { DetailedLouvainOutput, LouvainGraph, LouvainMapping } from './types.js';

function labelsByFirstNode({ membership, count }: Level): Uint32Array {
  const labels = new Int32Array(count).fill(-1);
  let next = 0;
  return membership.map((label) => (labels[label] < 0 ? (labels[label] = next++) : labels[label]));
}

export function toMapping({ graph }: Request, result: Result): LouvainMapping {
  const labels = labelsByFirstNode(result);
  // Filled without a prototype, so that a node called __proto__ is a key like any other.
  const mapping = Object.create(null) as LouvainMapping;
  graph.ids.forEach((key, node) => (mapping[key] = labels[node]));
  return Object.setPrototypeOf(mapping, Object.prototype) as LouvainMapping;
}

export function assignTo({ graph, settings }: Request, result: Result, target: LouvainGraph): void {
  const labels = labelsByFirstNode(result);
  graph.ids.forEach((key, node) => {
    // The node may have been dropped while a worker was computing.
    if (!target.hasNode(key)) return;
    target.setNodeAttribute(key, settings.nodeCommunityAttribute, labels[node]);
  });
}

/** `result` must have its `levels`. */
export function toDetails(request: Request, result: Result): DetailedLouvainOutput {
  const { graph, settings } = request;
  const merged = (result.levels ?? []).filter(({ count }) => count < graph.nodeCount);
  const singletons = new Uint32Array(graph.nodeCount).map((_, node) => node);
  const counts = [graph.nodeCount, ...merged.map(({ count }) => count)];
  const moves = counts.map((count, level) => count - (counts.at(level + 1) ?? count));
  return {
    communities: toMapping(request, result),
    count: result.count,
    deltaComputations: result.stats.evaluations,
    dendrogram: [singletons, ...merged.map(labelsByFirstNode)],
    level: merged.length,
    modularity: result.quality,
    moves: settings.fastLocalMoves ? moves : moves.map((net) => (net > 0 ? [net, 0] : [0])),
    nodesVisited: counts.reduce((sum, count) => sum + count),
    resolution: settings.resolution,
  };
}
