import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, resolutionProfile } from 'communities-wasm';
import * as worker from 'communities-wasm/worker';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { groupedGraph, shuffleEdges, smallClub, twoTriangles } from '../support/graphs.mjs';
import { assertOverlapsKept } from '../support/plain-live.mjs';
import { plainModularity, plainObjective } from '../support/plain-measures.mjs';
import {
  assertConstraints,
  assertModularity,
  qualityNoise,
  refusalOf,
} from '../support/promises.mjs';
import { loadGraph, needsData } from '../support/real-graphs.mjs';

const sample = () => groupedGraph({ nodeCount: 500, edgeCount: 2000 });

function assertTiles(steps, [low, high]) {
  assert.deepEqual(
    [low, ...steps.map((step) => step.to)],
    [...steps.map((step) => step.from), high],
  );
  assert.ok(low === high || steps.every(({ from, to }) => from < to));
  assert.equal(new Set(steps.map((step) => String(step.membership))).size, steps.length);
}

test('the borders on two triangles are the exact ones', () => {
  // Splitting loses 1 of 7 edges and 9 of 15 pairs; single nodes lose the other 6 of each.
  for (const [objective, range, borders, counts] of [
    ['modularity', [0, 2], [2 / 7], [1, 2]],
    ['erModularity', [0, 1e300], [15 / 63, 15 / 7], [1, 2, 6]],
    ['cpm', [0, 2], [1 / 9, 1], [1, 2, 6]],
    ['cpm', [0.5, 0.5], [], [2]],
  ]) {
    const steps = resolutionProfile(twoTriangles(), { objective, range });
    assertTiles(steps, range);
    assert.deepEqual(
      steps.map((step) => step.count),
      counts,
    );
    borders.forEach((border, i) => assertClose(steps[i].to, border, 1e-14));
  }
});

test('steps tile the range, keep the constraints, and each is the best over its interval', () => {
  const calls = arbitraryCall(['modularity', 'erModularity', 'cpm']);
  const budgets = fc.constantFrom(undefined, 2, 7);
  const property = fc.property(calls, budgets, fc.boolean(), (call, maxRuns, fromZero) => {
    const { algorithm, graph } = call;
    const { resolution } = call.options;
    const range = [fromZero ? 0 : resolution / 2, resolution * 4];
    const leftOut = ['resolution', 'levels', 'initial', 'fixed', 'keepLabels'];
    const search = Object.entries(call.options).filter(([name]) => !leftOut.includes(name));
    const options = { ...Object.fromEntries(search), algorithm, range, maxRuns };
    const refusal = refusalOf(graph, options);
    if (refusal) {
      assert.throws(() => resolutionProfile(graph, options), communityError(...refusal));
      return;
    }
    const steps = resolutionProfile(graph, options);
    assertTiles(steps, range);
    assert.ok(steps.length <= (maxRuns ?? 1000));
    assert.deepEqual(resolutionProfile(shuffleEdges(graph, 1), options), steps);
    for (const step of steps) {
      assertConstraints({ algorithm, graph, options }, step.membership);
      assertModularity(graph, step);
      assert.equal(new Set(step.membership).size, step.count);
      for (const end of [step.from, step.to]) {
        const at = { objective: options.objective, resolution: end };
        const score = ({ membership }) => plainObjective(graph, membership, at);
        assertClose(score(step), Math.max(...steps.map(score)), qualityNoise(graph, at));
      }
    }
  });
  fc.assert(property, drawing(200));
});

function assertStepsKeepUp(name, graph) {
  const steps = resolutionProfile(graph, { range: [0, 4], maxRuns: 200 });
  for (const resolution of [0.1, 0.5, 1, 1.7, 3.3]) {
    const { membership } = steps.find((step) => resolution <= step.to);
    const lead =
      plainModularity(graph, membership, resolution) - leiden(graph, { resolution }).quality;
    assert.ok(lead > -1e-3, `${name} at ${resolution}: ${lead}`);
  }
}

test('looking up a step is as good as a run at that resolution', () => {
  assertStepsKeepUp('the small club', smallClub());
});

test('that holds on real graphs too', needsData, () => {
  for (const name of ['karate', 'lesmis', 'football', 'power'])
    assertStepsKeepUp(name, loadGraph(name));
});

test('a few runs spread over a range far wider than the resolutions that matter', () => {
  const graph = sample();
  const steps = resolutionProfile(graph, { objective: 'cpm', range: [0, 1e6], maxRuns: 16 });
  for (const resolution of [0.003, 0.03, 0.3]) {
    const options = { objective: 'cpm', resolution };
    const { membership } = steps.find((step) => resolution <= step.to);
    assert.ok(plainObjective(graph, membership, options) > 0.95 * leiden(graph, options).quality);
  }
});

test('maxRuns and timeLimit bound the work, and progress is reported', () => {
  const range = [0, 5];
  for (const [limit, runs] of [
    [{ maxRuns: 9 }, 9],
    [{ timeLimit: 0 }, 2],
  ]) {
    const events = [];
    const onProgress = (event) => events.push(event);
    assertTiles(resolutionProfile(sample(), { ...limit, range, iterations: 1, onProgress }), range);
    assertProgress(events);
    assert.equal(events.at(-1).iteration + 1, runs);
    for (const { iteration, fraction } of events.slice(0, -1)) {
      assert.ok(fraction <= (iteration + 1) / runs + 1e-12, `${fraction} in run ${iteration}`);
    }
  }
});

test('the worker can be aborted, and then gives the same profile', async () => {
  const controller = new AbortController();
  const range = [0, 3];
  const endless = worker.resolutionProfile(sample(), {
    range,
    iterations: 1_000_000,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await assert.rejects(endless, { name: 'AbortError' });
  const options = { range, maxRuns: 20 };
  assert.deepEqual(
    await worker.resolutionProfile(sample(), options),
    resolutionProfile(sample(), options),
  );
});

test('bad options are refused by name', () => {
  for (const [options, word] of [
    [{ range: undefined }, 'range'],
    [{ range: [1] }, 'range.length'],
    [{ range: [-1, 1] }, 'range[0]'],
    [{ range: [2, 1] }, 'range[1]'],
    [{ range: [0, Infinity] }, 'range[1]'],
    [{ objective: 'surprise' }, 'objective'],
    [{ resolution: 1 }, 'resolution'],
    [{ maxRuns: 1 }, 'maxRuns'],
    [{ algorithm: 'louvain', randomness: 0 }, 'randomness'],
  ]) {
    const call = () => resolutionProfile(twoTriangles(), { range: [0, 1], ...options });
    assert.throws(call, communityError('INVALID_OPTION', word));
  }
});

test("with keepLabels, each step's labels follow those of the step before", () => {
  const graph = groupedGraph({ nodeCount: 400, edgeCount: 1600 });
  const options = { range: [0.1, 6], maxRuns: 30 };
  const [plain, kept] = [false, true].map((keepLabels) =>
    resolutionProfile(graph, { ...options, keepLabels }),
  );
  assert.ok(kept.length > 10);
  assert.deepEqual(kept[0], plain[0]);
  kept.slice(1).forEach(({ membership, ...step }, before) => {
    const { membership: numbered, ...same } = plain[before + 1];
    assert.deepEqual(step, same);
    assert.equal(
      new Set(Array.from(membership, (label, node) => `${label} ${numbered[node]}`)).size,
      step.count,
    );
    assert.equal(new Set(membership).size, step.count);
    assertOverlapsKept(new Map(kept[before].membership.entries()), new Map(membership.entries()));
  });
});
