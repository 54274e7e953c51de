// The threads entry: whatever ends a job, no thread is left behind and the next call works.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { createWorker } from 'communities-wasm/threads';
import * as single from 'communities-wasm/worker';
import { communityError } from '../support/assertions.mjs';
import { parallelGraph, twoTriangles } from '../support/graphs.mjs';
import { runProgram } from '../support/processes.mjs';
import { workerWithHook } from '../support/workers.mjs';

const { resolve } = createRequire(import.meta.url);
const shipped = resolve('communities-wasm/threads-script.js');
const graph = parallelGraph();
const ENDLESS = { iterations: 1_000_000 };

/** A worker, and the Node threads that it starts. `ended` waits until they have all exited. */
function watchedWorker(t, options) {
  const started = [];
  const exits = [];
  const watch = (thread) => {
    started.push(thread);
    exits.push(new Promise((exited) => thread.once('exit', exited)));
  };
  process.on('worker', watch);
  const worker = createWorker({ threads: 3, ...options });
  // Helpers do not keep the process alive while it waits for their end.
  const timer = setInterval(() => undefined, 1000);
  t.after(() => {
    clearInterval(timer);
    process.off('worker', watch);
    worker.terminate();
  });
  return { worker, started, ended: () => Promise.all(exits) };
}

/** A listener that acts once the threads are well into their work. */
const midway =
  (action) =>
  ({ phase }) =>
    phase === 'refine' && action();

const INTERRUPTIONS = {
  'an abort'(worker) {
    const controller = new AbortController();
    const onProgress = midway(() => controller.abort(new Error('stale')));
    const call = worker.leiden(graph, { ...ENDLESS, signal: controller.signal, onProgress });
    return assert.rejects(call, /stale/);
  },
  terminate(worker) {
    const call = worker.leiden(graph, { ...ENDLESS, onProgress: midway(worker.terminate) });
    return assert.rejects(call, communityError('WORKER_FAILED', 'terminate'));
  },
  'an error in onProgress'(worker) {
    const onProgress = midway(() => assert.fail('mine'));
    return assert.rejects(worker.leiden(graph, { ...ENDLESS, onProgress }), /mine/);
  },
  'a job that grew large': (worker) => worker.louvain({ edges: [], nodeCount: 6_000_000 }),
};
for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
  test(`${name} ends every thread`, { timeout: 120_000 }, async (t) => {
    const { worker, started, ended } = watchedWorker(t);
    await interrupt(worker);
    assert.equal(started.length, 3);
    await ended();
    assert.equal((await worker.leiden(twoTriangles())).count, 2);
  });
}

test("a helper's crash fails the job and ends the team", { timeout: 120_000 }, async (t) => {
  const { worker, started, ended } = watchedWorker(t);
  const onProgress = midway(() => started[1].terminate());
  await assert.rejects(
    worker.leiden(graph, { ...ENDLESS, onProgress }),
    communityError('WORKER_FAILED', 'crashed'),
  );
  await ended();
  assert.equal((await worker.leiden(twoTriangles())).count, 2);
});

test("the core's errors keep their codes, and the team is kept", async (t) => {
  const { worker, started } = watchedWorker(t);
  const weight = new Float64Array(graph.source.length).fill(1).fill(-1, 7, 8);
  await assert.rejects(
    worker.leiden({ ...graph, weight }),
    communityError('INVALID_GRAPH', 'weight[7]'),
  );
  await assert.rejects(
    worker.leiden(graph, { objective: 'cpm' }),
    communityError('INVALID_OPTION', 'density'),
  );
  await assert.rejects(worker.girvanNewman(graph), communityError('TOO_LARGE'));
  assert.ok((await worker.louvain(graph)).modularity > 0.6);
  assert.equal(started.length, 3);
});

test('running out of memory gives OUT_OF_MEMORY, and Node exits once idle', async () => {
  const program = `
    import { createWorker } from 'communities-wasm/threads';
    import { parallelGraph } from './tests/support/graphs.mjs';
    const worker = createWorker({ threads: 8 });
    const report = (call) => call.then(({ count }) => count > 0, ({ code }) => code).then(console.log);
    await report(worker.leiden({ edges: [0, 1], nodeCount: 5e7 }));
    await report(worker.leiden(parallelGraph()));`;
  const output = await runProgram(program, { flags: ['--wasm-max-mem-pages=512'] });
  assert.equal(output, 'OUT_OF_MEMORY\ntrue');
});

test('teams that crowd the cores finish and agree, also in unoptimised code', async () => {
  const program = `
    import { createWorker } from 'communities-wasm/threads';
    import { parallelGraph } from './tests/support/graphs.mjs';
    const graph = parallelGraph();
    const teams = [3, 8, 8].map((threads) => createWorker({ threads }));
    const results = await Promise.all([...teams, ...teams].map((team) => team.leiden(graph)));
    console.log(new Set(results.map(({ quality }) => quality)).size);`;
  const flags = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'];
  assert.equal(await runProgram(program, { flags }), '1');
});

test('memory goes back to the system after a large job', async () => {
  const output = await runProgram(`
    import { setTimeout } from 'node:timers/promises';
    import { createWorker } from 'communities-wasm/threads';
    let peak = 0;
    const onProgress = () => (peak = Math.max(peak, process.memoryUsage.rss()));
    await createWorker({ threads: 2 }).louvain({ edges: [], nodeCount: 6e6 }, { onProgress });
    while (process.memoryUsage.rss() > peak - 100e6) await setTimeout(20);
    console.log('freed');`);
  assert.equal(output, 'freed');
});

test('without shared memory it runs on one thread, and says so', async () => {
  const output = await runProgram(`
    import { createWorker } from 'communities-wasm/threads';
    delete globalThis.SharedArrayBuffer;
    const worker = createWorker({ threads: 4 });
    console.log(worker.threads, (await worker.leiden({ edges: [0, 1, 2, 3] })).count);`);
  assert.equal(output, '1 2');
});

test('where the shared memory is refused, the calls go on with one thread', async () => {
  const refuse = "WebAssembly.Memory = function () { throw new TypeError('not on this phone'); }";
  const worker = workerWithHook('', refuse, 3);
  const results = await Promise.all([worker.leiden(graph), worker.louvain(twoTriangles())]);
  assert.equal(worker.threads, 1);
  assert.deepEqual(results, [await single.leiden(graph), await single.louvain(twoTriangles())]);
});

test('a helper that runs out of memory gives OUT_OF_MEMORY, and the next call works', async () => {
  // Only helpers get a port as their first message. From then on their memory does not grow.
  const starve = `addEventListener('message', ({ data }) => {
    if (data.type === 'helper') WebAssembly.Memory.prototype.grow = () => { throw new RangeError(); };
  })`;
  const worker = workerWithHook('', starve, 8);
  await assert.rejects(
    worker.leiden(graph, { ensemble: 16 }),
    communityError('OUT_OF_MEMORY', 'a thread ran out of memory'),
  );
  assert.equal((await worker.leiden(twoTriangles())).count, 2);
  assert.equal(worker.threads, 8);
});

test("workerUrl takes the shipped script, and names it when given the other entry's", async (t) => {
  for (const threads of [1, 2]) {
    const { worker } = watchedWorker(t, { threads, workerUrl: shipped });
    assert.equal((await worker.leiden(twoTriangles())).count, 2);
  }
  const { worker, ended } = watchedWorker(t, {
    workerUrl: resolve('communities-wasm/worker-script.js'),
  });
  await assert.rejects(
    worker.leiden(twoTriangles()),
    communityError('WORKER_FAILED', 'threads-script.js'),
  );
  await ended();
  await assert.rejects(
    single.createWorker({ workerUrl: shipped }).leiden(twoTriangles()),
    communityError('WORKER_FAILED', 'worker-script.js'),
  );
});
