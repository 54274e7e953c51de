// Weights of the kinds that users bring, for any graph.
import { randomBelow } from './graphs.mjs';

function neighborsOf({ source, target, nodeCount }) {
  const neighbors = Array.from({ length: nodeCount }, () => []);
  source.forEach((from, edge) => {
    neighbors[from].push(target[edge]);
    neighbors[target[edge]].push(from);
  });
  return neighbors;
}

/** For each edge, how many neighbours its ends share, and how many they have in all. */
function overlaps(graph) {
  const neighbors = neighborsOf(graph);
  const edgesOf = neighbors.map(() => []);
  graph.source.forEach((from, edge) => {
    const to = graph.target[edge];
    const [hub, other] = neighbors[from].length > neighbors[to].length ? [from, to] : [to, from];
    edgesOf[hub].push(edge, other);
  });
  const [shared, all] = [0, 1].map(() => new Float64Array(graph.source.length));
  const markedBy = new Int32Array(graph.nodeCount).fill(-1);
  edgesOf.forEach((pairs, hub) => {
    for (const node of neighbors[hub]) markedBy[node] = hub;
    for (let at = 0; at < pairs.length; at += 2) {
      const [edge, row] = [pairs[at], neighbors[pairs[at + 1]]];
      for (const node of row) if (markedBy[node] === hub) shared[edge]++;
      all[edge] = neighbors[hub].length + row.length - shared[edge];
    }
  });
  return { shared, all };
}

/** `draw(uniform, edge)` gives one weight; `uniform()` lies between 0 and 1. */
const drawn = (draw) => (graph) => {
  const below = randomBelow(2);
  const uniform = () => (below(2 ** 30) + 0.5) / 2 ** 30;
  return new Float64Array(graph.source.length).map((_, edge) => draw(uniform, edge));
};

const normal = (uniform) => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

const KINDS = {
  // All are 1 but one.
  heavy: drawn((_, edge) => (edge === 0 ? 3 : 1)),
  // Ratings from 1 to 10.
  ratings: drawn((uniform) => Math.ceil(10 * uniform())),
  // How often a pair met: mostly once, with a long tail.
  counts: drawn((uniform) => Math.floor(uniform() ** (-1 / 1.5))),
  // Those counts where they follow the structure, so that dense cores are heavy too.
  triangles: (graph) => overlaps(graph).shared.map((count) => count + 1),
  uniform: drawn((uniform) => uniform()),
  // Amounts, over several orders of magnitude.
  lognormal: drawn((uniform) => Math.exp(1.5 * normal(uniform))),
  // The similarity of the two neighbourhoods.
  jaccard(graph) {
    const { shared, all } = overlaps(graph);
    return shared.map((count, edge) => (count + 2) / all[edge]);
  },
};

export const WEIGHT_KINDS = Object.keys(KINDS);

export const withWeights = (graph, kind) => ({ ...graph, weight: KINDS[kind](graph) });
