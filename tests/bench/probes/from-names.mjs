// Times one first call on a file of named edges. A task loads its code and prepares its input, and
// returns the work to time, which gives the number of nodes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { peakBytes, timed } from '../measure.mjs';

const [task, path, folder] = process.argv.slice(2);
const ours = (entry) => import(pathToFileURL(join(folder, 'dist', entry)).href);

async function udsv() {
  const { inferSchema, initParser } = await import('udsv');
  return (bytes) => {
    const text = bytes.toString();
    const schema = inferSchema(text, /^\d/.test(text) ? { col: ' ', header: () => [] } : {});
    return initParser(schema).stringArrs(text);
  };
}

function numbered(rows) {
  const nodes = new Map();
  const nodeOf = (name) => nodes.get(name) ?? nodes.set(name, nodes.size).size - 1;
  const [source, target] = [0, 1].map(() => new Uint32Array(rows.length));
  const weight = rows[0].length > 2 ? new Float64Array(rows.length) : undefined;
  for (let edge = 0; edge < rows.length; edge++) {
    source[edge] = nodeOf(rows[edge][0]);
    target[edge] = nodeOf(rows[edge][1]);
    if (weight) weight[edge] = Number(rows[edge][2].replace(',', '.'));
  }
  return { source, target, weight, nodeCount: nodes.size, ids: [...nodes.keys()] };
}

async function graphology() {
  const { default: Graph } = await import('graphology');
  return (rows) => {
    const graph = new Graph({ type: 'undirected' });
    for (const [from, to] of rows) graph.mergeEdge(from, to);
    return graph;
  };
}

const byName = (ids, membership) => new Map(ids.map((id, node) => [id, membership[node]])).size;

const adapting = (adapter, prepare) => async (bytes) => {
  const convert = (await ours('index.js'))[adapter];
  const input = prepare((await udsv())(bytes));
  return () => convert(input).nodeCount;
};
const throughJson = (value) => JSON.parse(JSON.stringify(value));

const onGraphology = (load) => async (bytes) => {
  const { default: louvain } = await load();
  const graph = (await graphology())((await udsv())(bytes));
  return () => louvain(graph) && graph.order;
};

const TASKS = {
  async readGraph(bytes) {
    const { readGraph } = await ours('io.js');
    return () => readGraph(bytes).nodeCount;
  },
  async udsv(bytes) {
    const parse = await udsv();
    return () => numbered(parse(bytes)).nodeCount;
  },
  'fromEdges, rows of a CSV parser': adapting('fromEdges', (rows) => rows),
  'fromEdges, rows of JSON.parse': adapting('fromEdges', throughJson),
  'fromNodeLink, links of JSON.parse': adapting('fromNodeLink', (rows) =>
    throughJson({ links: rows.map(([source, target]) => ({ source, target })) }),
  ),
  dropIn: onGraphology(() => ours('graphology/index.js')),
  louvain: onGraphology(() => import('graphology-communities-louvain')),
  async whole(bytes) {
    const [{ readGraph }, { leiden }] = [await ours('io.js'), await ours('index.js')];
    return () => {
      const graph = readGraph(bytes);
      return byName(graph.ids, leiden(graph).membership);
    };
  },
  async wholeGraphology(bytes) {
    const [parse, build] = [await udsv(), await graphology()];
    const { default: louvain } = await import('graphology-communities-louvain');
    return () => Object.keys(louvain(build(parse(bytes)))).length;
  },
  async wholeNetworkanalysis(bytes) {
    const parse = await udsv();
    const { networkanalysis } = await import('../contenders/networkanalysis.mjs');
    return () => {
      const graph = numbered(parse(bytes));
      return byName(graph.ids, networkanalysis.prepare(graph, {}).run(1).membership);
    };
  },
};

const bytes = readFileSync(path);
const work = await TASKS[task](bytes);
const before = process.memoryUsage.rss();
const { ms, value: nodes } = timed(work);
const heldBytes = bytes.length + peakBytes() - before;
console.log(JSON.stringify({ ms, nodes, heldBytes, fileBytes: bytes.length }));
