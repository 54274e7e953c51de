// The threads entry: its results. tests/node/threads-lifecycle.test.mjs has its failures.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { after, test } from 'node:test';
import * as main from 'communities-wasm';
import { createWorker } from 'communities-wasm/threads';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { parallelGraph, shuffleEdges, twoTriangles } from '../support/graphs.mjs';

const graph = parallelGraph();
const workers = [2, 3, 4, 8].map((threads) => createWorker({ threads }));
const [pair] = workers;

after(() => workers.forEach((worker) => worker.terminate()));

test('threads is the number in use', async () => {
  // A team that cannot start falls back to one thread, with results that the other tests accept.
  await Promise.all(workers.map((worker) => worker.leiden(graph)));
  assert.deepEqual(
    workers.map((worker) => worker.threads),
    [2, 3, 4, 8],
  );
  assert.equal(createWorker().threads, Math.min(availableParallelism(), 8));
  assert.equal(createWorker({ threads: 1000 }).threads, 64);
  for (const threads of [0, 1.5, '2', NaN]) {
    assert.throws(() => createWorker({ threads }), communityError('INVALID_OPTION', 'threads'));
  }
});

test('one thread gives the result of the main entry', async () => {
  const worker = createWorker({ threads: 1 });
  assert.equal(worker.threads, 1);
  assert.deepEqual(await worker.leiden(graph, { seed: 3 }), main.leiden(graph, { seed: 3 }));
});

const CASES = [
  ['leiden', {}, {}],
  ['louvain', {}, {}],
  ['leiden', {}, { ensemble: 3, iterations: 1 }],
  ['leiden', { weighted: true, directed: true }, { levels: true }],
];
for (const [name, kind, options] of CASES) {
  test(`${name} ${JSON.stringify({ ...kind, ...options })} repeats on any threads`, async () => {
    const input = parallelGraph(kind);
    const seeded = { ...options, seed: 5 };
    const first = await pair[name](input, seeded);
    assert.deepEqual(await pair[name](shuffleEdges(input, 1), seeded), first);
    for (const worker of workers.slice(1)) {
      assert.deepEqual(await worker[name](input, seeded), first, `${worker.threads} threads`);
    }
    assertClose(first.modularity, main.quality(input, first.membership));
    assertClose(first.modularity, main[name](input, seeded).modularity, 0.002, 'modularity');
  });
}

test("Leiden's communities are connected, also when time runs out", async () => {
  for (const options of [{}, { timeLimit: 0 }, { timeLimit: 30, ensemble: 100 }]) {
    const { membership } = await pair.leiden(graph, options);
    assert.ok(main.describeCommunities(graph, membership).connected.every(Boolean));
  }
});

test('progress arrives', async () => {
  for (const ensemble of [1, 2]) {
    const events = [];
    await pair.louvain(graph, { ensemble, onProgress: (event) => events.push(event) });
    assertProgress(events);
  }
});

test('the other functions give what the main entry gives', async () => {
  const labels = [0, 0, 0, 1, 1, 1];
  for (const [name, ...args] of [
    ['quality', twoTriangles(), labels],
    ['aggregate', twoTriangles(), labels],
    ['girvanNewman', twoTriangles()],
    ['labelPropagation', twoTriangles()],
    ['resolutionProfile', twoTriangles(), { range: [0.1, 4] }],
    ['plantedPartition', { nodeCount: 100, communitySize: 20, degree: 6, mixing: 0.2 }],
  ]) {
    assert.deepEqual(await pair[name](...args), main[name](...args), name);
  }
});
