// When the core is compiled, how long an instance lives, and `init`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { init, leiden } from 'communities-wasm';
import { communityError } from '../support/assertions.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { runProgram } from '../support/processes.mjs';

const wasmPath = createRequire(import.meta.url).resolve('communities-wasm/core.wasm');
const largeInMemory = { ...twoTriangles(), nodeCount: 6_000_000 };

/** Counts the instances that are started until the test ends, once one is waiting. */
function countInstances(t) {
  leiden(twoTriangles());
  return t.mock.method(WebAssembly, 'Instance').mock;
}

test('importing compiles nothing, starts nothing and touches no DOM', async () => {
  const output = await runProgram(`
    await import('node:worker_threads');
    const touched = [];
    for (const name of ['WebAssembly', 'document', 'window', 'Worker', 'Blob', 'atob']) {
      Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    }
    await import('communities-wasm');
    await import('communities-wasm/lite');
    await import('communities-wasm/graphology');
    (await import('communities-wasm/worker')).createWorker();
    (await import('communities-wasm/lite/worker')).createWorker();
    console.log(JSON.stringify(touched));`);
  assert.equal(output, '[]');
});

test('the core is decoded where the runtime has no quick decoder and no zlib', async () => {
  const output = await runProgram(`
    import { leiden } from 'communities-wasm';
    delete globalThis.Buffer;
    delete process.getBuiltinModule;
    delete Uint8Array.fromBase64;
    console.log(leiden({ edges: [0, 1, 2, 3] }).count);`);
  assert.equal(output, '2');
});

test('small calls share an instance, also after a failure', (t) => {
  const instances = countInstances(t);
  assert.throws(() => leiden({ edges: [0, 1], weight: [-1] }));
  for (let i = 0; i < 100; i++) leiden(twoTriangles());
  assert.equal(instances.callCount(), 0);
});

test('a large instance serves the next calls, is dropped once idle, and results stay valid', (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const instances = countInstances(t);
  const earlier = leiden(twoTriangles());
  assert.equal(leiden(largeInMemory, { iterations: 1 }).count, largeInMemory.nodeCount - 4);
  for (let call = 0; call < 3; call++) {
    t.mock.timers.tick(1500);
    assert.deepEqual(leiden(twoTriangles()), earlier);
  }
  assert.equal(instances.callCount(), 0);
  t.mock.timers.tick(2000);
  assert.deepEqual(leiden(twoTriangles()), earlier);
  assert.equal(instances.callCount(), 1);
});

test('a large instance that is kept does not keep Node running', async () => {
  const output = await runProgram(`
    import * as main from 'communities-wasm';
    import * as worker from 'communities-wasm/worker';
    for (const entry of [worker, main]) await entry.louvain({ edges: [], nodeCount: 3e6 });
    console.log(process.getActiveResourcesInfo().includes('Timeout'));`);
  assert.equal(output, 'false');
});

test('a loop of large calls does not grow, even if the caller never yields', async () => {
  const program = `
    import { quality } from 'communities-wasm';
    const edges = new Uint32Array(2e7);
    const graph = { edges, weight: new Uint8Array(1e7) };
    const megabytes = [];
    for (let call = 0; call < 5; call++) {
      quality(graph, [0]);
      gc();
      megabytes.push(process.memoryUsage.rss() / 1e6);
    }
    console.log(megabytes.at(-1) - megabytes[0]);`;
  const flags = ['--expose-gc', '--no-concurrent-array-buffer-sweeping'];
  const growth = Number(await runProgram(program, { flags }));
  assert.ok(growth < 250, `four calls of 160 MB each left ${growth} MB behind`);
});

test('a trap becomes a CommunityError, and its instance is dropped', (t) => {
  const instances = countInstances(t);
  // The core copies its input with `set`, so this throws from under the C++ stack.
  const trap = t.mock.method(Object.getPrototypeOf(Uint8Array).prototype, 'set', () => {
    throw new WebAssembly.RuntimeError('unreachable');
  });
  assert.throws(() => leiden(twoTriangles()), communityError('WASM_FAILED', 'unreachable'));
  trap.mock.restore();
  assert.equal(leiden(twoTriangles()).count, 2);
  assert.equal(instances.callCount(), 1);
});

// After the tests that count on a single waiting instance.
test('calls from inside onProgress share a second instance', (t) => {
  const nested = () => leiden(twoTriangles(), { onProgress: () => leiden(twoTriangles()) });
  nested();
  const instances = countInstances(t);
  for (let i = 0; i < 10; i++) nested();
  assert.equal(instances.callCount(), 0);
});

test('running out of memory gives OUT_OF_MEMORY, and the next call works', async () => {
  const program = `
    import { leiden } from 'communities-wasm';
    try { leiden({ edges: [0, 1], nodeCount: 5e7 }); } catch (error) { console.log(error.code); }
    console.log(leiden({ edges: [0, 1] }).count);`;
  const output = await runProgram(program, { flags: ['--wasm-max-mem-pages=1024'] });
  assert.equal(output, 'OUT_OF_MEMORY\n1');
});

test('where compiling is forbidden, the error names init, which serves both entries', async () => {
  const output = await runProgram(`
    import { readFileSync } from 'node:fs';
    import { init, leiden } from 'communities-wasm';
    import * as worker from 'communities-wasm/worker';
    const module = new WebAssembly.Module(readFileSync(${JSON.stringify(wasmPath)}));
    WebAssembly.compile = WebAssembly.Module = function () { throw new Error('forbidden'); };
    const graph = { edges: [0, 1] };
    const report = (error) => console.log(error.code, error.message.includes('init({ module })'));
    try { leiden(graph); } catch (error) { report(error); }
    await worker.leiden(graph).catch(report);
    init({ module });
    console.log(leiden(graph).count, (await worker.leiden(graph)).count);`);
  assert.equal(output, 'WASM_FAILED true\nWORKER_FAILED true\n1 1');
});

test('init refuses bytes and foreign modules, and keeps the core it had', () => {
  const refused = communityError('INVALID_OPTION', 'module');
  const foreign = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  assert.throws(() => init({ module: readFileSync(wasmPath) }), refused);
  assert.throws(() => init({ module: foreign }), refused);
  init();
  assert.equal(leiden(twoTriangles()).count, 2);
});
