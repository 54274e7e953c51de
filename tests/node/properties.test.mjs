// Options in combination, on drawn graphs. A failure prints the smallest call that shows it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import * as worker from 'communities-wasm/worker';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { awkwardInputs } from '../support/awkward-inputs.mjs';
import { groupedGraph, shuffleEdges } from '../support/graphs.mjs';
import { plainModularity, plainObjective } from '../support/plain-measures.mjs';
import {
  assertLocalOptimum,
  assertPromises,
  exhaustiveOptima,
  qualityNoise,
  refusalOf,
} from '../support/promises.mjs';

const run = ({ algorithm, graph, options }, more) =>
  main[algorithm](graph, { ...options, ...more });
const isPossible = ({ graph, options }) => !refusalOf(graph, options);
const possibleCall = arbitraryCall().filter(isPossible);

function forAll(calls, count, check) {
  fc.assert(fc.property(calls, check), drawing(count));
}

test('a call keeps every promise, or is refused for its sizes', () => {
  forAll(arbitraryCall(), 1500, (call) => {
    const refusal = refusalOf(call.graph, call.options);
    if (refusal) assert.throws(() => run(call), communityError(...refusal));
    else assertPromises(call, run(call));
  });
});

test('quality() agrees with the result', () => {
  forAll(possibleCall, 200, (call) => {
    const { objective, resolution } = call.options;
    const { membership, quality } = run(call);
    const scored = main.quality(call.graph, membership, { objective, resolution });
    assertClose(scored, quality, qualityNoise(call.graph, call.options));
  });
});

test('neither edge order, array type nor onProgress matters, and inputs stay as they are', () => {
  forAll(possibleCall, 500, (call) => {
    const graph = shuffleEdges(call.graph, 1);
    for (const field of ['source', 'target']) graph[field] = Uint32Array.from(graph[field]);
    for (const field of ['weight', 'nodeSize']) graph[field] &&= Float64Array.from(graph[field]);
    const options = { ...call.options };
    options.initial &&= Int32Array.from(options.initial);
    options.fixed &&= Uint8Array.from(options.fixed);
    const typed = { ...call, graph, options };
    const before = fc.stringify([call, typed]);

    const events = [];
    assert.deepEqual(run(typed, { onProgress: (event) => events.push(event) }), run(call));
    assertProgress(events);
    assert.equal(fc.stringify([call, typed]), before);
  });
});

test('a run until stable leaves no move or merge that gains', () => {
  const exhaustive = { moves: 'best', tolerance: 0, iterations: Infinity };
  forAll(possibleCall, 300, (call) => {
    const result = run(call, { ...exhaustive, minSize: undefined, timeLimit: undefined });
    assert.equal(result.stats.converged, true);
    assertLocalOptimum(call, result);
  });
});

test('an ensemble is at least as good as its first run', () => {
  forAll(possibleCall, 300, (call) => {
    const [one, many] = [1, 4].map((ensemble) => run(call, { ensemble }).quality);
    assert.ok(many >= one - qualityNoise(call.graph, call.options), `${many} is below ${one}`);
  });
});

test('on up to 9 nodes, an ensemble nearly always finds the optimum, and nothing finds more', (t) => {
  const smallCall = arbitraryCall(main.OBJECTIVES, [5, 9]).filter(isPossible);
  const calls = fc.sample(smallCall, drawing(40));
  const optimal = { leiden: 0, louvain: 0 };
  for (const call of calls) {
    const { graph, options } = call;
    const { objective, resolution, initial, fixed, maxSize } = options;
    const thorough = { objective, resolution, initial, fixed, maxSize, ensemble: 16 };
    const noise = qualityNoise(graph, options);
    for (const [algorithm, optimum] of Object.entries(exhaustiveOptima(graph, options))) {
      const { quality } = main[algorithm](graph, thorough);
      const highest = algorithm === call.algorithm ? Math.max(quality, run(call).quality) : quality;
      assert.ok(highest <= optimum + noise, `${highest} > ${optimum} in ${fc.stringify(call)}`);
      if (quality >= optimum - noise) optimal[algorithm]++;
    }
  }
  const tally = `${JSON.stringify(optimal)} of ${calls.length} are optimal`;
  t.diagnostic(tally);
  assert.ok(Math.min(optimal.leiden, optimal.louvain) >= 0.85 * calls.length, tally);
});

test('once timeLimit has passed, at whichever report, little more work is done', () => {
  const graph = groupedGraph({ nodeCount: 5000, edgeCount: 25_000 });
  const timeLimit = 100;
  for (const find of [main.leiden, main.louvain]) {
    for (const lastReport of [1, 3, 6]) {
      const phases = [];
      const onProgress = ({ phase }) => {
        if (phases.push(phase) !== lastReport) return;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, timeLimit + 5);
      };
      const { stats } = find(graph, { iterations: 1000, ensemble: 1000, timeLimit, onProgress });
      assert.equal(stats.converged, false);
      assert.ok(phases.length <= lastReport + 3, `after report ${lastReport}: ${phases}`);
    }
  }
});

test('the unit of the weights does not change the communities', () => {
  const isMidScale = (value) => value === 0 || Math.abs(Math.log10(Math.abs(value))) < 20;
  const weighted = possibleCall.filter(
    ({ graph, options }) =>
      graph.weight && [...graph.weight, options.resolution ?? 1].every(isMidScale),
  );
  forAll(weighted, 200, (call) => {
    const { membership } = run(call);
    // Powers of two, about 1e-200 and 1e200, round nothing and so break no tie differently.
    for (const factor of [2 ** -664, 2 ** 664]) {
      const graph = { ...call.graph, weight: call.graph.weight.map((weight) => weight * factor) };
      const { objective, resolution } = call.options;
      const more = objective === 'cpm' ? { resolution: resolution * factor } : {};
      assert.deepEqual(run({ ...call, graph }, more).membership, membership);
    }
  });
});

test('weights scaled by any power of ten from 1e-200 to 1e200 do no harm', () => {
  for (const directed of [false, true]) {
    const graph = groupedGraph({ nodeCount: 500, edgeCount: 4000, weighted: true, directed });
    for (const name of ['leiden', 'louvain']) {
      const unscaled = main[name](graph).modularity;
      for (let exponent = -200; exponent <= 200; exponent += 10) {
        const weight = graph.weight.map((value) => value * 10 ** exponent);
        const { membership, modularity } = main[name]({ ...graph, weight });
        assertClose(modularity, plainModularity(graph, membership));
        assertClose(modularity, unscaled, 0.005, `modularity at 1e${exponent}`);
      }
    }
  }
});

test('a result is never worse than a start that meets the constraints', () => {
  const hasStart = ({ options }) => options.initial !== undefined;
  forAll(possibleCall.filter(hasStart), 300, (call) => {
    // The best of another objective meets the constraints, and is no optimum of this one.
    const other = { objective: 'cpm', resolution: 0, keepLabels: true, timeLimit: undefined };
    const initial = run(call, other).membership;
    const start = plainObjective(call.graph, initial, call.options);
    const { quality } = run(call, { initial });
    assert.ok(quality >= start - qualityNoise(call.graph, call.options), `${quality} < ${start}`);
  });
});

test('the worker gives the same result, or the same refusal', async () => {
  async function outcomeOf(entry, { algorithm, graph, options }) {
    try {
      return await entry[algorithm](graph, options);
    } catch (error) {
      assert.ok(error instanceof main.CommunityError, error);
      return [error.code, error.message];
    }
  }
  async function assertAgrees(call) {
    assert.deepEqual(await outcomeOf(worker, call), await outcomeOf(main, call));
  }
  await fc.assert(fc.asyncProperty(arbitraryCall(), assertAgrees), drawing(100));
  for (const awkward of awkwardInputs) {
    for (const algorithm of ['leiden', 'louvain']) await assertAgrees({ algorithm, ...awkward });
  }
});
