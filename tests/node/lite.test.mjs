// The entries on the small core: the full core's results, its refusals, and life after a failure.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import dropInLater from 'communities-wasm/graphology/worker';
import * as lite from 'communities-wasm/lite';
import * as liteWorker from 'communities-wasm/lite/worker';
import * as threads from 'communities-wasm/threads';
import * as worker from 'communities-wasm/worker';
import fc from 'fast-check';
import Graph from 'graphology';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { communityError } from '../support/assertions.mjs';
import { awkwardInputs } from '../support/awkward-inputs.mjs';
import { endlessCall, groupedGraph, twoTriangles } from '../support/graphs.mjs';
import { runProgram } from '../support/processes.mjs';
import { loadGraph, needsData } from '../support/real-graphs.mjs';
import { shippedScript } from '../support/workers.mjs';

const { resolve } = createRequire(import.meta.url);

async function outcomeOf(entry, { algorithm, graph, options }) {
  const events = [];
  try {
    const result = await entry[algorithm](graph, {
      ...options,
      onProgress: (event) => events.push(event),
    });
    // A worker thins its reports out by the clock.
    return { result, events: entry === liteWorker ? undefined : events };
  } catch (error) {
    assert.ok(error instanceof lite.CommunityError, error);
    return { code: error.code, message: error.message };
  }
}

async function assertAgrees(call) {
  const expected = await outcomeOf(main, call);
  assert.deepEqual(await outcomeOf(lite, call), expected);
  const later = await outcomeOf(liteWorker, call);
  assert.deepEqual({ ...later, events: expected.events }, { events: undefined, ...expected });
}

test("drawn calls give the main entry's results, bit for bit", async () => {
  const liteCall = arbitraryCall(['modularity', 'cpm']).map((call) => {
    const { moves, minSize, maxSize, ensemble, fixed, ...options } = call.options;
    return { ...call, options };
  });
  await fc.assert(fc.asyncProperty(liteCall, assertAgrees), drawing(600));
});

test('so do graphs that are large enough for every shortcut', async () => {
  for (const kind of [
    {},
    { weighted: true },
    { directed: true },
    { weighted: true, directed: true },
  ]) {
    const graph = groupedGraph({ nodeCount: 4000, edgeCount: 30_000, ...kind });
    const initial = Array.from({ length: 4000 }, (_, node) => (node % 9 ? node >> 5 : -1));
    for (const options of [
      {},
      { iterations: 2, levels: true },
      { objective: 'cpm', resolution: 0.1 },
      { initial, keepLabels: true },
    ]) {
      for (const algorithm of ['leiden', 'louvain'])
        await assertAgrees({ algorithm, graph, options });
    }
  }
});

test('so do real graphs', needsData, async () => {
  for (const name of ['karate', 'email-urv', 'cond-mat-2005', 'cit-HepTh', 'road-NY']) {
    const graph = loadGraph(name);
    for (const algorithm of ['leiden', 'louvain']) await assertAgrees({ algorithm, graph });
  }
});

test('awkward inputs, and bad ids that only the core finds, get the same outcome', async () => {
  const { source, target } = groupedGraph({ nodeCount: 500, edgeCount: 5000 });
  const graph = { source, target, nodeCount: 499 };
  assert.throws(() => lite.leiden(graph), communityError('INVALID_GRAPH', 'nodeCount (499)'));
  for (const input of [{ graph }, ...awkwardInputs])
    await assertAgrees({ algorithm: 'leiden', ...input });
});

test('what the small core lacks is refused with the entry that has it', async () => {
  const initial = [0, 0, 0, 1, 1, 1];
  const others = main.OBJECTIVES.filter((name) => name !== 'modularity' && name !== 'cpm');
  for (const options of [
    ...others.map((objective) => ({ objective })),
    { resolution: 'auto' },
    { count: 2 },
    { minSize: 2 },
    { maxSize: 4 },
    { ensemble: 4 },
    { moves: 'randomNeighbor' },
    { fixed: initial, initial },
  ]) {
    const refused = (entry) =>
      communityError('INVALID_OPTION', Object.keys(options)[0], `louvain from '${entry}',`);
    assert.throws(() => lite.louvain(twoTriangles(), options), refused('communities-wasm'));
    await assert.rejects(
      liteWorker.louvain(twoTriangles(), options),
      refused('communities-wasm/worker'),
    );
    assert.ok(main.louvain(twoTriangles(), options).count > 0);
  }
});

test('a value that no core takes gets no advice that the small one would refuse', () => {
  assert.throws(
    () => lite.leiden(twoTriangles(), { objective: 'x' }),
    /one of "modularity", "cpm", but/,
  );
  assert.throws(() => lite.leiden(twoTriangles(), { resolution: -1 }), /number from 0, but/);
});

test('a refusal by the core does not end its worker', async (t) => {
  const started = t.mock.fn();
  process.on('worker', started);
  const own = liteWorker.createWorker();
  await assert.rejects(own.leiden(twoTriangles(), { objective: 'cpm' }), /needs a resolution/);
  assert.equal((await own.leiden(twoTriangles())).count, 2);
  process.off('worker', started);
  assert.equal(started.mock.callCount(), 1);
});

test('the adapters and members are those of the main entry', async () => {
  for (const name of Object.keys(main).filter((key) => key.startsWith('from'))) {
    assert.equal(lite[name], main[name]);
  }
  const graph = lite.fromEdges(['ab', 'cd'].map((pair) => [...pair]));
  for (const entry of [lite, liteWorker]) {
    await entry.warmUp();
    const { membership } = await entry.leiden(graph);
    assert.deepEqual(await entry.members(graph, membership), [
      ['a', 'b'],
      ['c', 'd'],
    ]);
  }
});

test('onProgress may call the library or throw, and a time limit ends a call', () => {
  const expected = lite.leiden(twoTriangles());
  const onProgress = () => assert.deepEqual(lite.leiden(twoTriangles()), expected);
  assert.deepEqual(lite.leiden(twoTriangles(), { onProgress }), expected);
  const mine = new Error('mine');
  assert.throws(
    () => lite.leiden(twoTriangles(), { onProgress: () => assert.fail(mine) }),
    (error) => error === mine,
  );
  assert.equal(lite.leiden(...endlessCall({ timeLimit: 20 })).stats.converged, false);
});

test('an abort ends one call, and the queue goes on', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort('stale');
  const running = liteWorker.leiden(...endlessCall({ signal: controller.signal, onProgress }));
  const queued = liteWorker.louvain(twoTriangles());
  await assert.rejects(running, /^stale$/);
  assert.equal((await queued).count, 2);
});

test('failures leave nothing behind, even if the caller never yields', async () => {
  const program = `
    import { leiden } from 'communities-wasm/lite';
    const graph = { edges: new Uint32Array(2e5), weight: new Int8Array(1e5).fill(-1) };
    const codes = new Set();
    for (let call = 0; call < 2000; call++) {
      try { leiden(graph); } catch (error) { codes.add(error.code); }
    }
    gc();
    console.log(...codes, leiden({ edges: [0, 1] }).count, process.memoryUsage.rss() < 1e9);`;
  const flags = ['--expose-gc', '--no-concurrent-array-buffer-sweeping'];
  assert.equal(await runProgram(program, { flags }), 'INVALID_GRAPH 1 true');
});

test('running out of memory gives OUT_OF_MEMORY, wherever it happens, and the next call works', async () => {
  const program = `
    import * as lite from 'communities-wasm/lite';
    import * as worker from 'communities-wasm/lite/worker';
    const graphs = [{ edges: new Uint32Array(2e7) }, ...[2e6, 5e7].map((nodeCount) => ({ edges: [0, 1], nodeCount }))];
    for (const entry of [lite, worker]) {
      for (const graph of graphs) {
        try { await entry.leiden(graph); } catch (error) { console.log(error.code); }
      }
      console.log((await entry.leiden({ edges: [0, 1] })).count);
    }`;
  const output = await runProgram(program, { flags: ['--wasm-max-mem-pages=1024'] });
  assert.equal(output, `${'OUT_OF_MEMORY\n'.repeat(3)}1\n`.repeat(2).trim());
});

test('the drop-in takes a worker of any entry, and the hosted script serves the small core', async () => {
  const graph = new Graph();
  for (const [a, b] of ['ab', 'cd']) graph.mergeEdge(a, b);
  for (const own of [
    worker.createWorker(),
    threads.createWorker({ threads: 2 }),
    liteWorker.createWorker(),
    liteWorker.createWorker({ workerUrl: shippedScript }),
  ]) {
    for (const options of [{}, { randomWalk: false, fastLocalMoves: false }]) {
      assert.deepEqual(await dropInLater(graph, { ...options, worker: own }), {
        a: 0,
        b: 0,
        c: 1,
        d: 1,
      });
    }
    own.terminate();
  }
});

for (const entry of ['communities-wasm', 'communities-wasm/lite']) {
  test(`where compiling is forbidden, the init of ${entry} serves every entry on the small core`, async () => {
    const output = await runProgram(`
      import { readFileSync } from 'node:fs';
      import { init } from '${entry}';
      import dropIn from 'communities-wasm/graphology';
      import dropInLater from 'communities-wasm/graphology/worker';
      import * as lite from 'communities-wasm/lite';
      import * as worker from 'communities-wasm/lite/worker';
      import Graph from 'graphology';
      const module = new WebAssembly.Module(readFileSync(${JSON.stringify(resolve(`${entry}/core.wasm`))}));
      WebAssembly.compile = WebAssembly.Module = function () { throw new Error('forbidden'); };
      const pair = new Graph({ type: 'undirected' });
      pair.mergeEdge('a', 'b');
      const hosted = worker.createWorker({ workerUrl: ${JSON.stringify(shippedScript)} });
      const calls = [
        ...[lite, worker, hosted].map((api) => async () => (await api.leiden({ edges: [0, 1] })).membership[1]),
        ...[dropIn, dropInLater].map((louvain) => async () => (await louvain(pair)).b),
      ];
      const tryAll = () => Promise.all(calls.map((call) => call().catch(({ message }) => /lite.core.wasm/.test(message))));
      console.log(...(await tryAll()));
      init({ module });
      lite.init();
      console.log(...(await tryAll()));`);
    assert.equal(output, 'true true true true true\n0 0 0 0 0');
  });
}

test("each init refuses the other's core, and names its own", async () => {
  const output = await runProgram(`
    import { readFileSync } from 'node:fs';
    import * as main from 'communities-wasm';
    import * as lite from 'communities-wasm/lite';
    for (const [entry, file] of [[main, 'dist/lite/core.wasm'], [lite, 'dist/core.wasm']]) {
      try {
        entry.init({ module: new WebAssembly.Module(readFileSync(file)) });
      } catch ({ code, message }) {
        console.log(code, message.match(/\\S*core.wasm/)[0], entry.leiden({ edges: [0, 1] }).count);
      }
    }`);
  assert.equal(
    output,
    'INVALID_OPTION communities-wasm/core.wasm 1\nINVALID_OPTION communities-wasm/lite/core.wasm 1',
  );
});
