// A count, annealing and the spectral method on real graphs, against igraph and plain merging.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, leadingEigenvector, leiden, simulatedAnnealing } from 'communities-wasm';
import { assertClose } from '../support/assertions.mjs';
import { sum } from '../support/plain-measures.mjs';
import { loadGraph, loadGroups, loadLabels, needsData } from '../support/real-graphs.mjs';

const SEEDS = [0, 1, 2, 3];

function assertReaches(least, find) {
  const mean = sum(SEEDS.map((seed) => find(seed).modularity)) / SEEDS.length;
  assert.ok(mean >= least, `the mean is ${mean}, below ${least}`);
}

function eachRow(section, check) {
  test(`${section} meets its reference values`, needsData, async (t) => {
    for (const row of loadGroups()[section])
      await t.test(`${row.graph} ${row.count ?? ''}`, () => check(loadGraph(row.graph), row));
  });
}

eachRow('count', (graph, { count, release, merged }) =>
  assertReaches(Math.max(release, merged) - 0.003, (seed) => leiden(graph, { count, seed })),
);

eachRow('simulatedAnnealing', (graph, { mean }) => {
  for (const count of [undefined, 25])
    assertReaches(mean - 0.005, (seed) => simulatedAnnealing(graph, { count, seed }));
});

eachRow('leadingEigenvector', (graph, { modularity, firstSplit }) => {
  assertClose(leadingEigenvector(graph, { count: 2 }).modularity, firstSplit, 0.001);
  assert.ok(leadingEigenvector(graph).modularity >= modularity - 0.01);
});

test('leadingEigenvector ends on a power grid', needsData, () => {
  assert.ok(leadingEigenvector(loadGraph('power')).modularity > 0.85);
});

test('under CPM a count finds published groups', needsData, () => {
  for (const [name, least] of Object.entries({ polblogs: 0.7, 'email-Eu-core': 0.3 })) {
    const truth = loadLabels(name);
    const { membership } = leiden(loadGraph(name), {
      objective: 'cpm',
      count: new Set(truth).size,
    });
    assert.ok(compare(membership, truth).ari > least, name);
  }
});

test('a count leaves no giant where most nodes are leaves, or have enemies', needsData, () => {
  for (const [name, objective] of [
    ['soc-Epinions1', 'cpm'],
    ['bitcoin-alpha', 'signedModularity'],
  ]) {
    const graph = loadGraph(name);
    const { sizes, quality } = leiden(graph, { objective, count: 5, strays: 'aside' });
    assert.ok(sizes[0] < graph.nodeCount / 2 && quality > 0.3, `${sizes[0]} nodes in ${name}`);
  }
});
