// Real networks and reference values are other people's data, so they live outside the repository,
// in the folder that COMMUNITIES_DATA names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const dataFolder = process.env.COMMUNITIES_DATA || undefined;

/** Options for a `test` that reads the folder: a visible skip when there is none. */
export const needsData = { skip: dataFolder ? false : 'COMMUNITIES_DATA is not set' };

const read = (...path) => readFileSync(join(dataFolder, ...path));

export const loadReference = () => JSON.parse(read('reference.json'));
export const loadMethods = () => JSON.parse(read('methods.json'));
export const loadGroups = () => JSON.parse(read('groups.json'));
/** `{ graph, mean, sd, runs }` of igraph's Leiden, for every graph that has one. */
export const loadLeidenReferences = () => [
  ...loadReference().modularity.map(({ graph, leiden }) => ({ graph, ...leiden })),
  ...loadMethods().leiden,
];
export const loadCases = () => JSON.parse(read('cases.json'));
export const loadIndex = () => JSON.parse(read('graphs', 'index.json'));

/** The graph as the library takes it: `{ source, target, weight?, nodeCount, directed }`. */
export function loadGraph(name) {
  const { nodes, edges, directed, weighted, signed } = loadIndex().find((row) => row.name === name);
  const graph = {
    source: new Uint32Array(edges),
    target: new Uint32Array(edges),
    nodeCount: nodes,
    directed,
  };
  if (weighted || signed) graph.weight = new Float64Array(edges);

  const columns = [graph.source, graph.target, graph.weight].filter(Boolean);
  const text = gunzipSync(read('graphs', `${name}.edges.gz`)).toString('latin1');
  let start = 0;
  for (let edge = 0; edge < edges; edge++) {
    for (const column of columns) {
      let end = start;
      while (text.charCodeAt(end) > 32) end++;
      column[edge] = Number(text.slice(start, end));
      start = end + 1;
    }
  }
  if (Math.abs(text.length - start) > 1) throw new Error(`${name} does not match index.json`);
  return graph;
}

/** The published class of each node. */
export function loadLabels(name) {
  return Int32Array.from(
    String(read('graphs', `${name}.labels`))
      .trim()
      .split('\n'),
    Number,
  );
}

function rowsOf(...path) {
  const bytes = read(...path);
  const text = String(path.at(-1).endsWith('.gz') ? gunzipSync(bytes) : bytes);
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

/** Each layer holds the nodes that have an edge in it, with their numbers as ids. */
export function loadLayers(name) {
  const { layers, directed, weighted } = JSON.parse(read('layers', 'index.json')).find(
    (row) => row.name === name,
  );
  const rows = rowsOf('layers', `${name}.layers.gz`);
  return Array.from({ length: layers }, (_, layer) => {
    const own = rows.filter((row) => row[0] === layer);
    const ids = [...new Set(own.flatMap((row) => row.slice(1, 3)))];
    const numbers = new Map(ids.map((id, node) => [id, node]));
    const [source, target] = [1, 2].map((end) =>
      Uint32Array.from(own, (row) => numbers.get(row[end])),
    );
    return {
      source,
      target,
      ...(weighted && { weight: Float64Array.from(own, (row) => row[3]) }),
      nodeCount: ids.length,
      directed,
      ids,
    };
  });
}

/** A graph, and its published communities as lists of nodes. */
export function loadCover(name) {
  const edges = rowsOf('covers', `${name}.edges.gz`);
  const graph = { source: edges.map(([from]) => from), target: edges.map(([, to]) => to) };
  return { graph, truth: rowsOf('covers', `${name}.cover`) };
}

export const loadVectors = (name) => ({
  vectors: rowsOf('vectors', `${name}.vectors.gz`),
  labels: rowsOf('vectors', `${name}.labels`).flat(),
});

/** The `[source, target]` of each event, in the order of time. */
export const loadStream = (name) =>
  rowsOf('streams', `${name}.stream.gz`).map(([source, target]) => [source, target]);
