// The ways to do without a resolution: the map equation and 'auto'.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, communityError } from '../support/assertions.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { plainModularity } from '../support/plain-measures.mjs';
import { assertPromises, refusalOf } from '../support/promises.mjs';

const { compare, leiden, lfr, plantedPartition } = main;
const LFR = { nodeCount: 5000, degree: 20, maxDegree: 50, minSize: 10, maxSize: 100 };

/** `iterations` is left out since `converged` then speaks of the fit. */
function assertKeepsPromises({ algorithm, graph, options: given }, more) {
  const options = { ...given, iterations: undefined, resolution: undefined, ...more };
  const result = main[algorithm](graph, options);
  assertPromises(
    { algorithm, graph, options: { ...options, resolution: result.resolution } },
    result,
  );
  return result;
}

test("the map equation and 'auto' find small communities that modularity merges", () => {
  for (const mixing of [0.1, 0.4, 0.6]) {
    const graph = lfr({ ...LFR, mixing, seed: 3 });
    for (const options of [{ objective: 'mapEquation' }, { resolution: 'auto' }]) {
      const { ari } = compare(leiden(graph, options).membership, graph.truth);
      assert.ok(ari >= 0.98, `${JSON.stringify(options)} scores ${ari} at ${mixing}`);
    }
  }
});

test('without communities, the map equation keeps each component whole', () => {
  const graph = plantedPartition({ nodeCount: 1000, communitySize: 1000, degree: 20, mixing: 0 });
  assert.equal(leiden({ ...graph, nodeCount: 1002 }, { objective: 'mapEquation' }).count, 3);
});

test("'auto' ends at the resolution that its own partition suggests", () => {
  const graph = lfr({ ...LFR, mixing: 0.3 });
  const { membership, resolution, stats } = leiden(graph, { resolution: 'auto' });
  const observed = plainModularity(graph, membership, 0);
  const expected = observed - plainModularity(graph, membership, 1);
  const [inside, between] = [observed / expected, (1 - observed) / (1 - expected)];
  assertClose(resolution, (inside - between) / Math.log(inside / between), 0.02 * resolution);
  assert.equal(stats.converged, true);
});

test("where structure is weak, 'auto' says so and does not run away", () => {
  const random = plantedPartition({ nodeCount: 2000, communitySize: 2000, degree: 10, mixing: 0 });
  for (const graph of [random, lfr({ ...LFR, mixing: 0.85 })]) {
    const { count, stats } = leiden(graph, { resolution: 'auto' });
    assert.equal(stats.converged, false);
    assert.ok(count < 50, `${count} communities`);
  }
});

test("'auto' keeps every promise beside the other options", () => {
  const calls = arbitraryCall(['modularity']).filter(
    ({ graph, options }) => !refusalOf(graph, options),
  );
  fc.assert(
    fc.property(calls, (call) => void assertKeepsPromises(call, { resolution: 'auto' })),
    drawing(200),
  );
});

test('options that cannot go together are refused by name', () => {
  const start = { initial: [0, 0, 0, 1, 1, 1], fixed: [1, 0, 0, 0, 0, 0] };
  for (const [options, ...words] of [
    [{ count: 2, resolution: 1 }, 'count', 'resolution'],
    [{ count: 2, resolution: 'auto' }, 'count', 'resolution'],
    [{ count: 2, ...start }, 'count', 'fixed'],
    [{ count: 2, minSize: 2 }, 'count', 'minSize'],
    [{ count: 2, maxSize: 4 }, 'count', 'maxSize'],
    [{ count: 2, ensemble: Infinity, timeLimit: 5 }, 'count', 'ensemble'],
    [{ count: 2, objective: 'mapEquation' }, 'count', 'mapEquation'],
    [{ count: 1.5 }, 'count'],
    [{ resolution: 1, objective: 'mapEquation' }, 'resolution', 'mapEquation'],
    [{ resolution: 'auto', objective: 'cpm' }, 'resolution', 'cpm'],
  ]) {
    assert.throws(
      () => leiden(twoTriangles(), options),
      communityError('INVALID_OPTION', ...words),
    );
  }
});
