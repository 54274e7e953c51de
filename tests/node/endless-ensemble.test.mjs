// Ensembles past the size at which they turn into an evolution. Speed is for the benchmark.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import { createWorker } from 'communities-wasm/threads';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertProgress, communityError } from '../support/assertions.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { sum } from '../support/plain-measures.mjs';
import { assertPromises, refusalOf } from '../support/promises.mjs';

const { leiden, plantedPartition } = main;
const rugged = plantedPartition({ nodeCount: 300, communitySize: 300, degree: 5, mixing: 0 });

test('ensemble: Infinity needs a time limit, and methods of many runs refuse it', () => {
  for (const timeLimit of [undefined, Infinity]) {
    assert.throws(
      () => leiden(twoTriangles(), { ensemble: Infinity, timeLimit }),
      communityError('INVALID_OPTION', 'timeLimit', 'ensemble'),
    );
  }
  const endless = { ensemble: Infinity, timeLimit: 5 };
  const refusal = communityError('INVALID_OPTION', 'ensemble');
  assert.throws(() => main.hierarchicalLeiden(twoTriangles(), endless), refusal);
  assert.throws(
    () => main.resolutionProfile(twoTriangles(), { ...endless, range: [0, 1] }),
    refusal,
  );
});

test('it keeps every promise, under every objective', () => {
  const calls = arbitraryCall().filter(({ graph, options }) => !refusalOf(graph, options));
  const check = ({ algorithm, graph, options: drawn }) => {
    const options = { ...drawn, iterations: undefined, ensemble: Infinity, timeLimit: 5 };
    assertPromises({ algorithm, graph, options }, main[algorithm](graph, options));
  };
  fc.assert(fc.property(calls, check), drawing(200));
});

test('the later the time runs out, the better the result', () => {
  const timeLimit = 1500;
  // The clock is used up at a chosen report, so that the machine's speed does not matter.
  const stoppedAt = (lastReport) => {
    let reports = 0;
    const onProgress = () => {
      if (++reports === lastReport)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, timeLimit);
    };
    return leiden(rugged, { ensemble: Infinity, timeLimit, onProgress }).quality;
  };
  const qualities = [150, 600, 2400].map(stoppedAt);
  assert.deepEqual(
    qualities,
    qualities.toSorted((a, b) => a - b),
  );
  assert.ok(qualities[2] > qualities[0]);
});

test('a larger finite ensemble repeats, and is better on average', () => {
  const totalOf = (ensemble) =>
    sum([0, 1, 2].map((seed) => leiden(rugged, { ensemble, seed }).quality));
  const [small, large] = [16, 96].map(totalOf);
  assert.ok(large > small, `${large} is not above ${small}`);
  assert.deepEqual(leiden(rugged, { ensemble: 24 }), leiden(rugged, { ensemble: 24 }));
});

test('it runs on threads, with progress', async () => {
  const worker = createWorker({ threads: 3 });
  const events = [];
  const onProgress = (event) => events.push(event);
  const result = await worker.leiden(rugged, { ensemble: Infinity, timeLimit: 1500, onProgress });
  worker.terminate();
  assertProgress(events);
  assert.ok(result.quality > leiden(rugged).quality);
});
