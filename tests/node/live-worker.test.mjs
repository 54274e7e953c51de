// A live graph in a worker: the same answers, in order, and what ends it.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import * as synchronous from 'communities-wasm/live';
import { createLive } from 'communities-wasm/live/worker';
import { leiden } from 'communities-wasm/worker';
import { communityError } from '../support/assertions.mjs';
import { endlessCall, groupedGraph, randomBelow, twoTriangles } from '../support/graphs.mjs';
import { drawUpdate, PlainGraph } from '../support/plain-live.mjs';
import { runProgram, temporaryFolder } from '../support/processes.mjs';

const require = createRequire(import.meta.url);

test("the worker gives the synchronous entry's answers, and leaves the caller's arrays alone", async () => {
  const graph = groupedGraph({ nodeCount: 100, edgeCount: 300, directed: true });
  const [live, twin] = [
    await createLive(graph, { seed: 2 }),
    synchronous.createLive(graph, { seed: 2 }),
  ];
  const plain = PlainGraph.of(twin.graph());
  const below = randomBelow(1);
  for (let step = 0; step < 60; step++) {
    const ids = [...plain.nodes];
    const update = drawUpdate(plain, below, { idCount: 100 });
    plain.update(update);
    assert.deepEqual(await live.update(update), twin.update(update));
    for (const id of [...ids, ...plain.nodes]) assert.equal(live.labelOf(id), twin.labelOf(id));
  }
  assert.deepEqual(await live.setResolution(3), twin.setResolution(3));
  assert.deepEqual([await live.result(), await live.graph()], [twin.result(), twin.graph()]);
  live.dispose();
});

test('promises settle in order, refusals too, and each call sees its arguments as they were', async () => {
  const live = await createLive();
  const update = { addEdges: [['a', 'b']] };
  const calls = [
    live.update(update),
    live.update({ addEdges: [7] }),
    live.update({ removeNodes: ['c'] }),
    live.setResolution('high'),
    live.graph(),
  ];
  update.addEdges[0][1] = 'c';
  assert.equal(live.labelOf('a'), undefined);
  const order = [];
  await Promise.all(
    calls.map((call, i) =>
      call.then(
        () => order.push(i),
        ({ code }) => order.push(code),
      ),
    ),
  );
  assert.deepEqual(order, [0, 'INVALID_GRAPH', 'INVALID_GRAPH', 'INVALID_OPTION', 4]);
  assert.deepEqual((await calls[4]).ids, ['a', 'b']);
  await assert.rejects(
    createLive({ edges: [0, 1], ids: [1, 1] }),
    communityError('INVALID_GRAPH', 'repeats'),
  );
  await assert.rejects(
    createLive(undefined, { sead: 1 }),
    communityError('INVALID_OPTION', '"seed"'),
  );

  const unfinished = [live.update(update), live.result()];
  live[Symbol.dispose]();
  for (const call of [...unfinished, live.graph()]) await assert.rejects(call, /disposed/);
  assert.equal(live.labelOf('a'), undefined);
});

test('neither idleness nor the abort of another call takes a live graph away', async () => {
  const large = groupedGraph({ nodeCount: 150_000, edgeCount: 2_200_000 });
  const lives = [await createLive(large), synchronous.createLive(large)];
  const control = new AbortController();
  const call = leiden(
    ...endlessCall({ signal: control.signal, onProgress: () => control.abort() }),
  );
  await assert.rejects(call, { name: 'AbortError' });
  await pause(2500);
  for (const live of lives) {
    assert.deepEqual((await live.update({ addEdges: [['new', 7]] })).ids, ['new']);
    live.dispose();
  }
});

test('once its worker has died, every call says so, and the last labels stay', async () => {
  const workerUrl = join(temporaryFolder(), 'live.js');
  const script = readFileSync(require.resolve('communities-wasm/live-script.js'), 'utf8');
  const trap =
    "addEventListener('message', ({ data }) => { if (data.name === 'graph') process.exit(3); });";
  writeFileSync(workerUrl, trap + script);
  const live = await createLive(twoTriangles(), { workerUrl });
  for (const call of [live.graph(), live.update({}), live.result()]) {
    await assert.rejects(call, communityError('WORKER_FAILED', 'live graph is lost'));
  }
  assert.deepEqual([0, 5].map(live.labelOf), [0, 1]);

  const wrong = { workerUrl: require.resolve('communities-wasm/worker-script.js') };
  await assert.rejects(
    createLive(undefined, wrong),
    communityError('WORKER_FAILED', 'live-script.js'),
  );
});

test('an idle live graph lets the process end, and the collector ends its worker', async () => {
  const output = await runProgram(`
    import { setTimeout as pause } from 'node:timers/promises';
    import { setFlagsFromString } from 'node:v8';
    import { runInNewContext } from 'node:vm';
    import { createLive } from 'communities-wasm/live/worker';
    setFlagsFromString('--expose-gc');
    let ended = 0;
    process.on('worker', (worker) => worker.on('exit', () => ended++));
    const { update } = await createLive();
    await (async () => (await createLive()).update({ addNodes: [1] }))();
    for (let tries = 0; tries < 200 && ended === 0; tries++) {
      runInNewContext('gc')();
      await pause(20);
    }
    console.log(ended, (await update({ addNodes: [1] })).count);`);
  assert.equal(output, '1 1');
});

test('a live graph that runs out of memory says so from then on, and a new one works', async () => {
  const output = await runProgram(`
    import { createLive } from 'communities-wasm/live';
    const live = createLive({ edges: [0, 1] });
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = () => { throw new RangeError('refused'); };
    const addEdges = Array.from({ length: 50_000 }, (_, node) => [node, node + 1]);
    for (const call of [() => live.update({ addEdges }), live.result]) {
      try { call(); } catch (error) { console.log(error.code, /it is lost/.test(error.message)); }
    }
    WebAssembly.Memory.prototype.grow = grow;
    console.log(live.labelOf(1), createLive().update({ addEdges }).ids.length);`);
  assert.equal(output, 'OUT_OF_MEMORY true\nOUT_OF_MEMORY true\n0 50001');
});

test('init takes the live core where compiling is forbidden, and no other', async () => {
  const moduleOf = (name) => new WebAssembly.Module(readFileSync(require.resolve(name)));
  assert.throws(
    () => synchronous.init({ module: moduleOf('communities-wasm/lite/core.wasm') }),
    communityError('INVALID_OPTION', 'live/core.wasm'),
  );
  const output = await runProgram(`
    import { readFileSync } from 'node:fs';
    import { createLive, init } from 'communities-wasm/live';
    import * as worker from 'communities-wasm/live/worker';
    init({ module: new WebAssembly.Module(readFileSync('dist/live/core.wasm')) });
    WebAssembly.Module = WebAssembly.compile = WebAssembly.instantiate = undefined;
    const graph = { edges: [0, 1, 2, 3] };
    console.log(createLive(graph).result().count, (await worker.createLive(graph)).labelOf(3));`);
  assert.equal(output, '2 1');
});
