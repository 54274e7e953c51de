// The weights by which single-cell and embedding tools cluster a nearest-neighbour graph.
import { GraphBuilder } from '../named-graph/graph-builder.js';
import type { NamedGraph } from '../named-graph/types.js';

/** The listed neighbours as edges, row after row. Their weights, if any, are distances. */
type Listing = Pick<NamedGraph, 'source' | 'target' | 'weight' | 'nodeCount'>;

/** Each node's distinct neighbours, with a value for each. */
type Lists = Map<number, number>[];

/** UMAP's own limits: the steps of the search for sigma, and its least share of the mean distance. */
const SEARCH_STEPS = 64;
const LEAST_SIGMA = 1e-3;
const CLOSE_ENOUGH = 1e-9;

function listsOf({ source, target, weight, nodeCount }: Listing): Lists {
  const lists = Array.from({ length: nodeCount }, () => new Map<number, number>());
  source.forEach((node, edge) => {
    if (!lists[node].has(target[edge]))
      lists[node].set(target[edge], Math.max(weight?.[edge] ?? 0, 0));
  });
  return lists;
}

/** Turns a row's distances into strengths that add up to log2 k (McInnes, Healy and Melville 2018). */
function toStrengths(list: Map<number, number>): void {
  const distances = [...list.values()];
  const nearest = distances.reduce((least, d) => (d > 0 && d < least ? d : least), Infinity);
  const mean = distances.reduce((sum, d) => sum + d / (list.size + 1), 0);
  const strength = (d: number, sigma: number): number =>
    d > nearest ? Math.exp((nearest - d) / sigma) : 1;
  const goal = Math.log2(list.size + 1);
  let [low, sigma, high] = [0, mean, Infinity];
  for (let step = 0; step < SEARCH_STEPS && high > LEAST_SIGMA * mean; step++) {
    let miss = -goal;
    for (const d of distances) miss += strength(d, sigma);
    if (Math.abs(miss) < CLOSE_ENOUGH) break;
    if (miss > 0) high = sigma;
    else low = sigma;
    sigma = high < Infinity ? (low + high) / 2 : 2 * sigma;
  }
  sigma = Math.max(sigma, LEAST_SIGMA * mean);
  list.forEach((d, neighbor) => list.set(neighbor, strength(d, sigma)));
}

function fuzzyUnion(lists: Lists, a: number, b: number): number {
  const [forth, back] = [lists[a].get(b) ?? 0, lists[b].get(a) ?? 0];
  return forth + back - forth * back;
}

/** Each list counts its own node too. `a` lists `b`. */
function jaccard(lists: Lists, a: number, b: number): number {
  let common = lists[b].has(a) ? 2 : 1;
  const [shorter, longer] = lists[a].size < lists[b].size ? [a, b] : [b, a];
  for (const node of lists[shorter].keys()) if (lists[longer].has(node)) common++;
  return common / (lists[a].size + lists[b].size + 2 - common);
}

/** One weighted edge for each pair of which either lists the other. */
export function weighPairs<Graph extends Listing>(listing: Graph, rule: 'umap' | 'jaccard'): Graph {
  const lists = listsOf(listing);
  if (rule === 'umap') lists.forEach(toStrengths);
  const weigh = rule === 'umap' ? fuzzyUnion : jaccard;
  const pairs = new GraphBuilder();
  lists.forEach((list, a) => {
    for (const b of list.keys())
      if (a < b || !lists[b].has(a)) pairs.addEdge(a, b, weigh(lists, a, b));
  });
  const { source, target, weight = new Float64Array() } = pairs.finish(false);
  return { ...listing, source, target, weight };
}
