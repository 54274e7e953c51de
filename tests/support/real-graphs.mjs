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
