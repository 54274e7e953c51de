// Real graphs against igraph's results, and the inputs that break other libraries.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, louvain } from 'communities-wasm';
import { assertClose, communityError } from '../support/assertions.mjs';
import { awkwardInputs } from '../support/awkward-inputs.mjs';
import { smallClub } from '../support/graphs.mjs';
import { disconnectedCommunities, plainModularity } from '../support/plain-measures.mjs';
import { exhaustiveOptima } from '../support/promises.mjs';
import { loadGraph, loadMethods, loadReference, needsData } from '../support/real-graphs.mjs';

const ALGORITHMS = { leiden, louvain };
const ALLOWED_SHORTFALL = { leiden: 0.0015, louvain: 0.008 };
/** The plain checks are slow, and larger graphs teach them nothing new. */
const MOST_EDGES_CHECKED = 200_000;

function overSeeds(count, find, graph, options) {
  return Array.from({ length: count }, (_, seed) => find(graph, { ...options, seed }));
}

const bestModularity = (results) => Math.max(...results.map((result) => result.modularity));

test("mean modularity over seeds keeps up with igraph's", needsData, async (t) => {
  for (const row of loadReference().modularity) {
    const graph = loadGraph(row.graph);
    for (const [name, find] of Object.entries(ALGORITHMS)) {
      await t.test(`${name} on ${row.graph}`, () => {
        const results = overSeeds(Math.max(row[name].runs, find === leiden ? 12 : 0), find, graph);
        const mean = results.reduce((sum, result) => sum + result.modularity, 0) / results.length;
        const least = row[name].mean - ALLOWED_SHORTFALL[name];
        assert.ok(mean >= least, `the mean is ${mean}, and igraph's ${row[name].mean}`);

        if (graph.source.length > MOST_EDGES_CHECKED) return;
        const [{ membership, modularity }] = results;
        assertClose(modularity, plainModularity(graph, membership));
        if (find === leiden) assert.deepEqual(disconnectedCommunities(graph, membership), []);
      });
    }
  }
});

test('default Leiden keeps up on the graphs where early stops cost most', needsData, () => {
  for (const { graph, mean, sd, runs } of loadMethods().leiden) {
    const results = overSeeds(runs, leiden, loadGraph(graph));
    const ours = results.reduce((sum, result) => sum + result.modularity, 0) / runs;
    const allowed = Math.max(ALLOWED_SHORTFALL.leiden, (2 * sd) / Math.sqrt(runs));
    assert.ok(ours >= mean - allowed, `on ${graph} the mean is ${ours}, and igraph's ${mean}`);
  }
});

test('a small club reaches the optimum of an exhaustive search', () => {
  const optimum = exhaustiveOptima(smallClub(), {}).louvain;
  for (const find of [leiden, louvain]) {
    assertClose(bestModularity(overSeeds(5, find, smallClub())), optimum);
  }
  for (const { modularity } of overSeeds(5, leiden, smallClub(), { ensemble: 16 })) {
    assertClose(modularity, optimum);
  }
});

test('the karate club reaches its optimum', needsData, () => {
  assertClose(bestModularity(overSeeds(5, leiden, loadGraph('karate'))), 0.41979, 1e-5);
});

function checkCase(find, { graph, options, expect }) {
  if (expect.error) {
    assert.throws(() => find(graph, options), communityError(expect.error, expect.messageNames));
  } else if (expect.membership) {
    for (const result of overSeeds(10, find, graph, options)) {
      assert.deepEqual([...result.membership], expect.membership);
      assertClose(result.modularity, expect.modularity, 1e-8);
    }
  } else {
    for (const iterations of [undefined, Infinity]) {
      const results = overSeeds(50, find, graph, { ...options, iterations });
      assertClose(bestModularity(results), expect.bestModularityOverSeeds, 1e-8);
    }
  }
}

test('awkward inputs', async (t) => {
  for (const row of awkwardInputs) {
    for (const [name, find] of Object.entries(ALGORITHMS)) {
      await t.test(`${name}: ${row.kind}`, () => checkCase(find, row));
    }
  }
});
