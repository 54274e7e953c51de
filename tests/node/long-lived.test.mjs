// A page that stays open: memory, listeners and workers stay flat, and results stay valid.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { mock, test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as main from 'communities-wasm';
import { createWorker } from 'communities-wasm/worker';
import { communityError } from '../support/assertions.mjs';
import { endlessCall, groupedGraph, twoTriangles } from '../support/graphs.mjs';
import { mixedCalls } from '../support/mixed-calls.mjs';
import { workerWithHook } from '../support/workers.mjs';

const CALLS = 10_000;
const ROUNDS = Math.ceil(CALLS / mixedCalls().length);
/** Less than the smallest allocation, if one call of each round leaked it. */
const ALLOWED_BYTES = 4096;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const instances = mock.method(WebAssembly, 'Instance').mock;

/** How far the allocator has reached. The memory's size alone would hide a leak of a megabyte. */
function heapTop({ exports }) {
  const memory = Object.values(exports).find((value) => value instanceof WebAssembly.Memory);
  return 4 * new Int32Array(memory.buffer).findLastIndex((word) => word !== 0);
}

/** Notes objects, and tells how many of them something still holds. */
function watchObjects() {
  const references = [];
  return {
    note(...values) {
      for (const value of values) if (Object(value) === value) references.push(new WeakRef(value));
    },
    async countHeld() {
      await nextTurn();
      collectGarbage();
      return references.filter((reference) => reference.deref()).length;
    },
  };
}

/** Makes all the mixed calls at once. Resolves to each one's result, or its error's code. */
function mixedRound(api, objects, moreOptions) {
  const outcomes = mixedCalls().map(async ([name, inputs, options]) => {
    objects.note(...inputs, inputs[0]?.source, options?.onProgress);
    try {
      const result = await api[name](...inputs, { ...options, ...moreOptions });
      objects.note(result);
      return result;
    } catch (error) {
      return error.code;
    }
  });
  return Promise.all(outcomes);
}

const expected = await mixedRound(main, watchObjects());
/** Optimised code may hold on to what it saw last, but a leak holds something of every round. */
const assertFewHeld = async (objects) => assert.ok((await objects.countHeld()) < ROUNDS / 4);

test('the mixed calls cover every function, fail as they should, and change no input', () => {
  const functions = Object.keys(createWorker()).filter((name) => name in main);
  assert.deepEqual(new Set(mixedCalls().map(([name]) => name)), new Set(functions));
  for (const [name, inputs, options, code] of mixedCalls()) {
    const before = inspect([inputs, options], { depth: null });
    const call = () => main[name](...inputs, options);
    if (code) assert.throws(call, communityError(code));
    else call();
    assert.equal(inspect([inputs, options], { depth: null }), before);
  }
});

test('10,000 synchronous calls leave the wasm heap flat, and hold on to nothing', async () => {
  const objects = watchObjects();
  async function runRounds(count) {
    for (let round = 0; round < count; round++) {
      assert.deepEqual(await mixedRound(main, objects), expected);
      const stopAt = ['build', 'move', 'refine', 'aggregate', 'done'][round % 5];
      const onProgress = ({ phase }) => {
        if (phase === stopAt) main.louvain({ edges: [0, 1], weight: [-1] });
      };
      objects.note(onProgress);
      const stopped = () => main.leiden(twoTriangles(), { onProgress });
      assert.throws(stopped, communityError('INVALID_GRAPH'));
    }
    return instances.calls.map(({ result }) => heapTop(result));
  }
  const before = await runRounds(20);
  const after = await runRounds(ROUNDS);
  assert.equal(after.length, before.length);
  after.forEach((top, i) => assert.ok(top - before[i] < ALLOWED_BYTES, `${before} -> ${after}`));
  await assertFewHeld(objects);
});

/** Answers a graph of 777 nodes with its `heapTop`, and dies on one of 666. */
const observedWorker = () =>
  workerWithHook(
    `if (message.output?.count === 777) message.output = (${heapTop})(instance);
     if (message.output?.count === 666) process.exit(1)`,
    `let instance;
     WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
       construct: (Instance, args) => (instance = new Instance(...args)),
     })`,
  );

function abortedOnceRunning(worker) {
  const controller = new AbortController();
  const onProgress = () => controller.abort('stale');
  return worker.leiden(...endlessCall({ signal: controller.signal, onProgress }));
}

function throwingOnceRunning(worker) {
  const onProgress = () => {
    throw new Error('mine');
  };
  return worker.leiden(...endlessCall({ onProgress }));
}

/** The ways to lose a worker, each with the rejection that it gives. */
const LOSSES = [
  [abortedOnceRunning, /^stale$/],
  [throwingOnceRunning, /mine/],
  [(worker) => worker.leiden({ edges: [], nodeCount: 666 }), communityError('WORKER_FAILED')],
];

test('10,000 worker calls settle, and leave heap, listeners and threads flat', async () => {
  const exits = [];
  const noteThread = (thread) => exits.push(new Promise((done) => thread.once('exit', done)));
  process.on('worker', noteThread);
  const worker = observedWorker();
  const workerHeapTop = () => worker.leiden({ edges: [], nodeCount: 777 });
  const objects = watchObjects();
  const { signal } = new AbortController();

  async function round() {
    const controller = new AbortController();
    objects.note(controller.signal);
    const outcomes = mixedRound(worker, objects, { signal, transfer: true });
    const queued = worker.leiden(twoTriangles(), { signal: controller.signal });
    controller.abort('stale');
    await assert.rejects(queued, /^stale$/);
    assert.deepEqual(await outcomes, expected);
  }
  const roundsAtOnce = (count) => Promise.all(Array.from({ length: count }, round));

  for (const [lose, rejection] of LOSSES) {
    await Promise.all([roundsAtOnce(2), assert.rejects(lose(worker), rejection), roundsAtOnce(20)]);
  }
  await workerHeapTop();
  const before = await workerHeapTop();
  await roundsAtOnce(ROUNDS);
  const after = await workerHeapTop();
  assert.ok(after - before < ALLOWED_BYTES, `${before} -> ${after}`);

  process.off('worker', noteThread);
  assert.equal(exits.length, LOSSES.length + 1);
  await Promise.all(exits.slice(0, -1));
  assert.equal(getEventListeners(signal, 'abort').length, 0);
  await assertFewHeld(objects);
});

test('calls that start threads leave their shared heap flat', async () => {
  const worker = workerWithHook(
    `if (message.output?.count === 777) message.output = (${heapTop})({ exports: imports })`,
    `let imports;
     WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
       construct(Instance, args) {
         imports = Object.assign({}, ...Object.values(args[1]));
         return new Instance(...args);
       },
     })`,
    2,
  );
  const graph = groupedGraph({ nodeCount: 5000, edgeCount: 25_000 });
  async function heapTopAfter(rounds) {
    for (let round = 0; round < rounds; round++) {
      await worker.leiden(graph, { iterations: 1 });
      assert.deepEqual(await mixedRound(worker, watchObjects()), expected);
    }
    return worker.leiden({ edges: [], nodeCount: 777 });
  }
  const before = await heapTopAfter(5);
  const after = await heapTopAfter(40);
  // Threads allocate in no fixed order, but one stack lost in each round would be 10 MB.
  assert.ok(after - before < 2e6, `${before} -> ${after}`);
});

test('results stay valid after the memory has grown and been written over', async () => {
  const earlier = await mixedRound(main, watchObjects());
  const copy = structuredClone(earlier);
  const heapTops = () => Math.max(...instances.calls.map(({ result }) => heapTop(result)));
  const before = heapTops();
  main.louvain(groupedGraph({ nodeCount: 200_000, edgeCount: 800_000 }));
  assert.ok(heapTops() > before + 2e6);
  assert.deepEqual(earlier, copy);
});

test('onProgress may overwrite, shrink or detach the inputs of the running call', () => {
  const spoilers = [
    (buffer) => new Uint8Array(buffer).fill(255),
    (buffer) => buffer.resize(0),
    (buffer) => structuredClone(buffer, { transfer: [buffer] }),
  ];
  const plain = { edges: [0, 1, 1, 2, 2, 0, 3, 4] };
  for (const name of ['leiden', 'labelPropagation', 'girvanNewman', 'edgeBetweenness']) {
    for (const spoil of spoilers) {
      const edges = new Uint32Array(new ArrayBuffer(32, { maxByteLength: 32 }));
      edges.set(plain.edges);
      const onProgress = () => edges.length > 0 && spoil(edges.buffer);
      assert.deepEqual(main[name]({ edges }, { onProgress }), main[name](plain));
    }
  }
});
