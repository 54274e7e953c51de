// Sorts the edges into their layers, and makes a graph of each.
import type { NamedGraph } from '../../named-graph/types.js';
import { MAX_LAYER_EDGES, tooLarge } from '../limits.js';
import type { Slices } from './slices.js';
import type { Spans } from './spans.js';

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
): Uint32Array[] {
  const { source, target } = whole;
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
  const starts = new Float64Array(steps.length);
  for (let layer = 1, size = 0; layer < steps.length; layer++)
    starts[layer] = starts[layer - 1] + (size += steps[layer - 1]);
  const total = starts[steps.length - 1];
  if (total > Math.max(MAX_LAYER_EDGES, source.length)) {
    throw tooLarge(
      `Edges that last make ${String(total)} edges in ${String(slices.names.length)} layers`,
      MAX_LAYER_EDGES,
    );
  }
  const sorted = new Uint32Array(total);
  const next = Uint32Array.from(starts);
  forEachKept((edge, first, last) => {
    for (let layer = first; layer <= last; layer++) sorted[next[layer]++] = edge;
  });
  return slices.names.map((_, layer) => sorted.subarray(starts[layer], starts[layer + 1]));
}

/** `numberOf` is -1 for every node, before and after. With `keepsOrder`, nodes keep their order in the whole. */
export function layerOfEdges(
  whole: NamedGraph,
  edges: Uint32Array,
  numberOf: Int32Array,
  keepsOrder: boolean,
): NamedGraph {
  const { labels, directed, source: sources, target: targets, weight: weights } = whole;
  const nodes: number[] = [];
  const [source, target] = [new Uint32Array(edges.length), new Uint32Array(edges.length)];
  const weight = weights && new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    const from = sources[edges[i]];
    const to = targets[edges[i]];
    if (numberOf[from] < 0) numberOf[from] = nodes.push(from) - 1;
    if (numberOf[to] < 0) numberOf[to] = nodes.push(to) - 1;
    source[i] = numberOf[from];
    target[i] = numberOf[to];
    if (weight) weight[i] = weights[edges[i]];
  }
  if (keepsOrder) {
    nodes.sort((a, b) => a - b).forEach((node, number) => (numberOf[node] = number));
    edges.forEach((edge, i) => {
      source[i] = numberOf[sources[edge]];
      target[i] = numberOf[targets[edge]];
    });
  }
  for (const node of nodes) numberOf[node] = -1;
  return {
    source,
    target,
    ...(weight && { weight }),
    nodeCount: nodes.length,
    directed,
    ids: nodes.map((node) => whole.ids[node]),
    ...(labels && { labels: nodes.map((node) => labels[node]) }),
  };
}
