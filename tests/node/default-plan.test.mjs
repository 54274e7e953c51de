// Default Leiden gives up no more modularity for speed than cpp/optimiser/presets.hpp says.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, lfr, louvain, plantedPartition } from 'communities-wasm';
import { groupedGraph } from '../support/graphs.mjs';
import { loadGraph, needsData } from '../support/real-graphs.mjs';
import { WEIGHT_KINDS, withWeights } from '../support/weights.mjs';

const LEAST_GAIN = 0.0012;
const MOST_LOSS_WITH_WEIGHTS = 0.002;
const SEEDS = 24;

function meanOver(graph, options) {
  const sums = { modularity: 0, evaluations: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const { modularity, stats } = leiden(graph, { ...options, seed });
    sums.modularity += modularity / SEEDS;
    sums.evaluations += stats.evaluations / SEEDS;
  }
  return sums;
}

function assertKeepsUp(graph) {
  const hurried = meanOver(graph);
  const thorough = meanOver(graph, { iterations: 2, tolerance: 0 });
  assert.notEqual(hurried.evaluations, thorough.evaluations);
  const loss = thorough.modularity - hurried.modularity;
  assert.ok(
    loss <= (graph.weight ? MOST_LOSS_WITH_WEIGHTS : LEAST_GAIN),
    `the default is ${loss} below two whole iterations`,
  );
}

function grid(side) {
  const edges = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side > 0) edges.push(node - 1, node);
    if (node >= side) edges.push(node - side, node);
  }
  return { edges };
}

const POWER_LAWS = { nodeCount: 5000, degree: 15, maxDegree: 60, minSize: 20, maxSize: 150 };
const GROUPS = { nodeCount: 5000, edgeCount: 25_000 };
const GRAPHS = {
  'clear groups': () => lfr({ ...POWER_LAWS, mixing: 0.2 }),
  'groups that form slowly': () => lfr({ ...POWER_LAWS, mixing: 0.55 }),
  'weak groups': () => lfr({ ...POWER_LAWS, mixing: 0.65 }),
  'heavy edges between groups': () => lfr({ ...POWER_LAWS, mixing: 0.4, weightMixing: 0.6 }),
  'sparse noise': () =>
    plantedPartition({ nodeCount: 5000, communitySize: 50, degree: 5, mixing: 0.6 }),
  'real weights': () => groupedGraph({ ...GROUPS, weighted: true }),
  'a directed graph': () => groupedGraph({ ...GROUPS, directed: true }),
  'a grid': () => grid(70),
};

for (const [name, make] of Object.entries(GRAPHS)) {
  test(`the default keeps to its loss on ${name}`, () => assertKeepsUp(make()));
}

test('the default keeps to its loss on real graphs', needsData, () => {
  const names = ['ca-GrQc', 'ca-HepTh', 'power', 'PGPgiantcompo', 'moreno_health', 'hep-th'];
  for (const name of names) assertKeepsUp(loadGraph(name));
});

test('the default keeps to its loss where dense cores form slowly', needsData, () => {
  assertKeepsUp(withWeights(loadGraph('cit-HepTh'), 'ratings'));
  for (const kind of WEIGHT_KINDS) assertKeepsUp(withWeights(loadGraph('ca-GrQc'), kind));
});

test('one heavy edge does not switch the course of a run', () => {
  const graph = GRAPHS['clear groups']();
  const [even, heavy] = [graph, withWeights(graph, 'heavy')].map((each) => meanOver(each));
  assert.ok(Math.abs(heavy.evaluations / even.evaluations - 1) < 0.05);
});

test('a default that is passed changes nothing', () => {
  const shared = { moves: 'best', schedule: 'queue', order: 'random', resolution: 1, ensemble: 1 };
  const small = groupedGraph({ nodeCount: 500, edgeCount: 2500 });
  for (const graph of [small, GRAPHS['weak groups'](), GRAPHS['real weights']()]) {
    assert.deepEqual(
      leiden(graph, { ...shared, tolerance: 0.05, randomness: 0.01 }),
      leiden(graph),
    );
    assert.deepEqual(
      louvain(graph, { ...shared, tolerance: 0.025, iterations: 1 }),
      louvain(graph),
    );
  }
});
