// Graphs that need no data folder. Pages import this file too, so it uses nothing from Node.

/** Two triangles joined by one edge: communities [0, 0, 0, 1, 1, 1], modularity 5 / 14. */
export const twoTriangles = () => ({
  source: Uint32Array.of(0, 1, 2, 2, 3, 4, 5),
  target: Uint32Array.of(1, 2, 0, 3, 4, 5, 3),
});

/** Two leaders with their followers, of whom a few know both sides. Few enough to try every partition. */
export const smallClub = () => ({
  source: [0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6, 7, 8, 2],
  target: [1, 2, 3, 4, 9, 2, 3, 3, 4, 5, 9, 6, 7, 8, 9, 7, 8, 9, 6],
  nodeCount: 10,
});

/** A seeded source of whole numbers below a bound. */
export function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Groups of 50 nodes that hold 7 in 10 of the edges. Loops and repeats occur. */
export function groupedGraph({ nodeCount, edgeCount, weighted = false, directed = false }) {
  const below = randomBelow(nodeCount);
  const source = new Uint32Array(edgeCount);
  const target = new Uint32Array(edgeCount);
  for (let i = 0; i < edgeCount; i++) {
    const node = below(nodeCount);
    source[i] = node;
    target[i] = below(10) < 7 ? (node - (node % 50) + below(50)) % nodeCount : below(nodeCount);
  }
  const graph = { source, target, nodeCount, directed };
  if (weighted) graph.weight = Float64Array.from(source, () => (1 + below(1000)) / 300);
  return graph;
}

/** The same graph with its edges in another order and, if undirected, some turned round. */
export function shuffleEdges(graph, seed) {
  const below = randomBelow(seed);
  const copy = structuredClone(graph);
  const columns = [copy.source, copy.target, copy.weight].filter(Boolean);
  for (let i = copy.source.length - 1; i > 0; i--) {
    const j = below(i + 1);
    for (const column of columns) [column[i], column[j]] = [column[j], column[i]];
    if (!graph.directed && below(2)) {
      [copy.source[i], copy.target[i]] = [copy.target[i], copy.source[i]];
    }
  }
  return copy;
}

/** The same graph with its nodes numbered in no order. */
export function shuffleIds(graph, seed) {
  const below = randomBelow(seed);
  const ids = new Uint32Array(graph.nodeCount);
  for (let node = 0; node < ids.length; node++) {
    const place = below(node + 1);
    ids[node] = ids[place];
    ids[place] = node;
  }
  const [source, target] = [graph.source, graph.target].map((ends) => ends.map((end) => ids[end]));
  return { ...graph, source, target };
}

/** Arguments for a call that reports progress at once, and then runs for far longer than a test. */
export const endlessCall = (options) => [
  groupedGraph({ nodeCount: 20_000, edgeCount: 100_000 }),
  { iterations: 1_000_000, ...options },
];

/** Large enough for the threads core to share out its work. */
export const parallelGraph = (kind) =>
  groupedGraph({ nodeCount: 30_000, edgeCount: 300_000, ...kind });
