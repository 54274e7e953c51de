// The benchmark's graphs by name: real ones from the data folder, any graph file by its path, and
// generated ones whose name gives their kind and number of edges. NAME+KIND adds weights of a kind.
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { aggregate } from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import { ScriptError } from '../../scripts/lib/commands.mjs';
import { shuffleEdges, shuffleIds } from '../support/graphs.mjs';
import * as real from '../support/real-graphs.mjs';
import { WEIGHT_KINDS, withWeights } from '../support/weights.mjs';
import { planted, randomWeights, star } from './generate.mjs';

const realNames = real.dataFolder ? real.loadIndex().map(({ name }) => name) : [];

/** The real graph's name if it is there, or else that of a generated one to stand in for it. */
export const realOr = (name, standIn) => (realNames.includes(name) ? name : standIn);

export const largestGraph = realOr('web-cnr-2000', 'planted-2700k');

export const weightedGraph = realOr('cond-mat-2005', 'planted-200k-weighted');
export const directedGraph = realOr('cit-HepTh', 'planted-200k-directed');

/** Those from 200,000 edges, without weights or directions. */
export const largeGraphs = [
  realOr('loc-brightkite', 'planted-200k'),
  realOr('facebook-wosn-links', 'planted-800k'),
  realOr('ego-twitter', 'planted-1300k'),
  realOr('road-NY', 'planted-400k'),
  largestGraph,
];

export const benchmarkGraphs = [realOr('ca-HepTh', 'planted-25k'), ...largeGraphs];

/** For the main tables. */
export const graphsOfEachKind = [...benchmarkGraphs, weightedGraph, directedGraph];

function generate(name) {
  const match = /^(planted|star)-([1-9]\d*)([km]?)(-weighted)?(-directed)?$/.exec(name);
  if (!match) {
    const known = realNames.join(', ') || 'none, since COMMUNITIES_DATA is not set';
    throw new ScriptError(`"${name}" is no name like planted-1m, nor a real graph (${known}).`);
  }
  const [, kind, digits, unit, weighted, directed] = match;
  const edgeCount = Number(digits) * ({ k: 1e3, m: 1e6 }[unit] ?? 1);
  return {
    ...{ planted, star }[kind](edgeCount),
    ...(weighted && { weight: randomWeights(edgeCount) }),
    directed: Boolean(directed),
  };
}

/** Repeated edges are merged, since the peers refuse them. */
function readFile(path) {
  const bytes = readFileSync(path);
  const isZipped = path.endsWith('.gz');
  const read = readGraph(isZipped ? gunzipSync(bytes) : bytes);
  for (const warning of read.warnings) console.warn(`${path}: ${warning}`);
  const { source, target, weight, nodeCount, directed } = aggregate(read, [...read.ids.keys()]);
  return { source, target, ...(weight.some((x) => x !== 1) && { weight }), nodeCount, directed };
}

/** Publishers sort the edges and number the nodes in a helpful order, which users do not. */
export function loadGraph(name) {
  if (isAbsolute(name)) return shuffleEdges(readFile(name), 1);
  const [plainName, kind] = name.split('+');
  if (kind !== undefined && !WEIGHT_KINDS.includes(kind)) {
    throw new ScriptError(`"${kind}" is no kind of weights (${WEIGHT_KINDS.join(', ')}).`);
  }
  const graph = realNames.includes(plainName)
    ? shuffleIds(shuffleEdges(real.loadGraph(plainName), 1), 2)
    : generate(plainName);
  return kind ? withWeights(graph, kind) : graph;
}
