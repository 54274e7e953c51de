// Sorts the edges into their layers, and makes a graph of each.
import type { NamedGraph } from '../../named-graph/types.js';
import { MAX_LAYER_EDGES, tooLarge } from '../limits.js';
import type { Slices } from './slices.js';
import type { Spans } from './spans.js';

type Edges = Pick<NamedGraph, 'source' | 'target' | 'weight'>;

/** Calls `visit` for each edge and each run of its layers. No two runs of one edge overlap. */
function forEachRun(
  { count, edges }: Spans,
  { layerOf }: Slices,
  visit: (edge: number, first: number, last: number) => void,
): void {
  const ends = layerOf.length > count ? layerOf.subarray(count) : layerOf;
  if (!edges) {
    for (let edge = 0; edge < count; edge++) visit(edge, layerOf[edge], ends[edge]);
    return;
  }
  const order = [...edges.keys()].sort((a, b) => edges[a] - edges[b] || layerOf[a] - layerOf[b]);
  let [edge, next] = [-1, 0];
  for (const span of order) {
    if (edges[span] !== edge) [edge, next] = [edges[span], 0];
    if (ends[span] >= next) visit(edge, Math.max(layerOf[span], next), ends[span]);
    next = Math.max(next, ends[span] + 1);
  }
}

/** The edges of each layer, in the order of the file. `mirrored` is as in `LayerCells`. */
export function edgesByLayer(
  whole: NamedGraph,
  mirrored: number[],
  spans: Spans,
  slices: Slices,
  keepsLoops: boolean,
): Edges[] {
  const { source, target, weight } = whole;
  const firstMirror = source.length - mirrored.length;
  const mirrorOf = new Uint32Array(mirrored.length && firstMirror);
  mirrored.forEach((edge, i) => (mirrorOf[edge] = firstMirror + i));
  const forEachKept = (visit: Parameters<typeof forEachRun>[2]): void => {
    forEachRun(
      spans,
      slices,
      keepsLoops
        ? visit
        : (edge, first, last) => {
            if (source[edge] !== target[edge]) visit(edge, first, last);
          },
    );
    if (mirrored.length === 0) return;
    forEachRun(spans, slices, (edge, first, last) => {
      if (mirrorOf[edge] && (keepsLoops || source[edge] !== target[edge]))
        visit(mirrorOf[edge], first, last);
    });
  };

  // By how much each layer has more edges than the one before.
  const steps = new Int32Array(slices.names.length + 1);
  forEachKept((_, first, last) => {
    if (first > last) return;
    steps[first]++;
    steps[last + 1]--;
  });
  let size = 0;
  const sizes = slices.names.map((_, layer) => (size += steps[layer]));
  const total = sizes.reduce((sum, own) => sum + own, 0);
  if (total > Math.max(MAX_LAYER_EDGES, source.length)) {
    throw tooLarge(
      `Edges that last make ${String(total)} edges in ${String(slices.names.length)} layers`,
      MAX_LAYER_EDGES,
    );
  }
  const [sources, targets] = [0, 1].map(() => sizes.map((own) => new Uint32Array(own)));
  const weights = weight && sizes.map((own) => new Float64Array(own));
  const filled = new Int32Array(sizes.length);
  forEachKept((edge, first, last) => {
    for (let layer = first; layer <= last; layer++) {
      const at = filled[layer]++;
      sources[layer][at] = source[edge];
      targets[layer][at] = target[edge];
      if (weights) weights[layer][at] = weight[edge];
    }
  });
  return sizes.map((_, layer) => ({
    source: sources[layer],
    target: targets[layer],
    ...(weights && { weight: weights[layer] }),
  }));
}

/**
 * Renumbers the ends in place. `numberOf` is -1 for every node, before and after. With `keepsOrder`,
 * nodes keep their order in the whole.
 */
export function layerOfEdges(
  { ids, labels, directed }: NamedGraph,
  edges: Edges,
  numberOf: Int32Array,
  keepsOrder: boolean,
): NamedGraph {
  const { source, target } = edges;
  const nodes: number[] = [];
  for (let edge = 0; edge < source.length; edge++) {
    if (numberOf[source[edge]] < 0) numberOf[source[edge]] = nodes.push(source[edge]) - 1;
    if (numberOf[target[edge]] < 0) numberOf[target[edge]] = nodes.push(target[edge]) - 1;
  }
  if (keepsOrder) nodes.sort((a, b) => a - b).forEach((node, number) => (numberOf[node] = number));
  for (let edge = 0; edge < source.length; edge++) {
    source[edge] = numberOf[source[edge]];
    target[edge] = numberOf[target[edge]];
  }
  for (const node of nodes) numberOf[node] = -1;
  return {
    ...edges,
    nodeCount: nodes.length,
    directed,
    ids: nodes.map((node) => ids[node]),
    ...(labels && { labels: nodes.map((node) => labels[node]) }),
  };
}
