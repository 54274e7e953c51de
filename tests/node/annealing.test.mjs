// simulatedAnnealing, and the large weak groups that only a heat bath finds.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, leiden, plantedPartition, simulatedAnnealing } from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, communityError } from '../support/assertions.mjs';
import { randomBelow, shuffleEdges, smallClub, twoTriangles } from '../support/graphs.mjs';
import { plainObjective } from '../support/plain-measures.mjs';
import { runProgram } from '../support/processes.mjs';
import { allPartitions, assertPromises, refusalOf } from '../support/promises.mjs';

const WEAK = { nodeCount: 20_000, communitySize: 2000, degree: 20, mixing: 0.6 };

function assertFinds(graph, { membership }, what, least = 0.8) {
  const { ari } = compare(membership, graph.truth);
  assert.ok(ari >= least, `${what} has an index of ${ari}`);
}

test('it keeps every promise, within its count and in any edge order', () => {
  const calls = arbitraryCall(['modularity', 'erModularity', 'cpm', 'signedModularity']).filter(
    ({ graph, options }) => !refusalOf(graph, { objective: options.objective }),
  );
  const bounds = fc.record(
    { count: fc.integer({ min: 1, max: 30 }), sweeps: fc.constantFrom(1, 7, 40) },
    { requiredKeys: [] },
  );
  const check = ({ graph, options: { objective, resolution, seed, timeLimit } }, bound) => {
    const options = { objective, resolution, seed, timeLimit, ...bound };
    const result = simulatedAnnealing(graph, options);
    assertPromises({ algorithm: 'simulatedAnnealing', graph, options }, result);
    assert.ok(result.count <= (bound.count ?? Infinity));
    assert.deepEqual(simulatedAnnealing(shuffleEdges(graph, 1), options), result);
  };
  fc.assert(fc.property(calls, bounds, check), drawing(400));
});

test('on a small graph it finds the best of all partitions within the count', () => {
  const club = smallClub();
  const signed = { ...club, weight: club.source.map((_, edge) => (edge % 4 ? 1 : -2)) };
  const partitions = [...allPartitions(club.nodeCount)].filter((labels) => Math.max(...labels) < 3);
  for (const [graph, options] of [
    [club, {}],
    [{ ...club, directed: true }, { resolution: 2 }],
    [club, { objective: 'cpm', resolution: 0.6 }],
    [signed, { objective: 'signedModularity' }],
  ]) {
    for (const count of [2, 3]) {
      const best = partitions
        .filter((labels) => Math.max(...labels) < count)
        .reduce(
          (most, labels) => Math.max(most, plainObjective(graph, labels, options)),
          -Infinity,
        );
      assertClose(simulatedAnnealing(graph, { ...options, count }).quality, best);
    }
  }
});

test('annealing, a count and a long search find the weak groups that a run misses', () => {
  const graph = plantedPartition({ ...WEAK, seed: 11 });
  assert.ok(compare(leiden(graph).membership, graph.truth).ari < 0.2);
  assertFinds(graph, simulatedAnnealing(graph), 'annealing');
  assertFinds(graph, leiden(graph, { count: 10 }), 'the true count');
  assertFinds(graph, leiden(graph, { count: 25 }), 'a count that is too high');
  // The least finite ensemble that takes the course of an endless one, whatever the machine's speed.
  assertFinds(graph, leiden(graph, { ensemble: 17 }), 'an ensemble');
});

test('its heat suits other numbers of groups, any scale of weights, and uneven ones', () => {
  const many = plantedPartition({ ...WEAK, communitySize: 500, mixing: 0.7 });
  assertFinds(many, simulatedAnnealing(many), 'annealing 40 groups');

  const graph = plantedPartition({ ...WEAK, nodeCount: 10_000, communitySize: 1000, mixing: 0.55 });
  const below = randomBelow(1);
  for (const weightOf of [() => 1e-7, () => 1e6 * (1 + below(10))]) {
    const weight = Float64Array.from(graph.source, weightOf);
    assertFinds(graph, simulatedAnnealing({ ...graph, weight }), `weights like ${weight[0]}`);
  }
  const cpm = { objective: 'cpm', resolution: WEAK.degree / graph.nodeCount };
  assertFinds(graph, simulatedAnnealing(graph, cpm), 'CPM');
});

test('under a time limit it cools faster, and does not end hot', () => {
  const graph = plantedPartition({ nodeCount: 2000, communitySize: 200, degree: 20, mixing: 0.3 });
  const result = simulatedAnnealing(graph, { count: 10, sweeps: 2 ** 31 - 1, timeLimit: 1500 });
  assert.equal(result.stats.converged, false);
  assertFinds(graph, result, 'a hurried bath', 0.95);
  assert.deepEqual(simulatedAnnealing(graph, { timeLimit: 1e9 }), simulatedAnnealing(graph));
});

test('thousands of labels need no table of nodes by labels', async () => {
  const output = await runProgram(`
    import { ringOfCliques, simulatedAnnealing } from 'communities-wasm';
    const graph = ringOfCliques({ cliques: 10_000, size: 5 });
    const options = { objective: 'cpm', resolution: 0.5, count: 20_000, sweeps: 10 };
    const before = process.memoryUsage.rss();
    console.log(simulatedAnnealing(graph, options).count, process.memoryUsage.rss() - before);`);
  const [count, bytes] = output.split(' ').map(Number);
  assert.equal(count, 10_000);
  assert.ok(bytes < 200e6, `${bytes} bytes, where a byte for each node and label makes 500 MB`);
});

test('what it cannot honour is refused by name', () => {
  for (const option of [
    { objective: 'mapEquation' },
    { resolution: 'auto' },
    { sweeps: 0 },
    { count: 1.5 },
    { strays: 'aside' },
    { minSize: 2 },
    { initial: [] },
    { ensemble: 2 },
  ]) {
    const refusal = communityError('INVALID_OPTION', ...Object.keys(option));
    assert.throws(() => simulatedAnnealing(twoTriangles(), option), refusal);
  }
  assert.throws(
    () => simulatedAnnealing(twoTriangles(), { objective: 'cpm', count: 2 }),
    communityError('INVALID_OPTION', 'resolution'),
  );
  assert.throws(
    () => simulatedAnnealing({ edges: [0, 1], weight: [-1] }),
    communityError('INVALID_GRAPH', 'weight[0]', 'signedModularity'),
  );
});
