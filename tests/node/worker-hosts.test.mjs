// Hosts that lack a kind of worker, permission or memory. Each runs in a process of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, runProgram } from '../support/processes.mjs';

const CALL = 'leiden({ edges: [0, 1, 2, 3] })';
const REPORT = `.then(({ count }) => ({ count }), ({ code, message, cause }) =>
  ({ code, message, cause: cause?.code ?? cause?.message })).then(JSON.stringify).then(console.log)`;

const outcomesOf = async (program, options) =>
  (await runProgram(program, options)).split('\n').map((line) => JSON.parse(line));

function assertFailure({ code, message, cause }, expected) {
  assert.deepEqual({ code, cause }, { code: expected.code, cause: expected.cause });
  assert.match(message, expected.message);
  assert.doesNotMatch(message, /Content-Security-Policy/);
}

/** Makes Node's Worker throw an error with these fields. `Thread` is the real one. */
const breakNodeWorker = (fields) => `
  import threads from 'node:worker_threads';
  import { syncBuiltinESMExports } from 'node:module';
  const Thread = threads.Worker;
  threads.Worker = function () { throw Object.assign(new Error(), ${JSON.stringify(fields)}); };
  syncBuiltinESMExports();`;

const WEB_WORKER = `
  import { resolveObjectURL } from 'node:buffer';
  const prelude = \`const { parentPort } = require('worker_threads');
    globalThis.postMessage = parentPort.postMessage.bind(parentPort);
    globalThis.addEventListener = parentPort.addEventListener.bind(parentPort);\`;
  globalThis.Worker = class {
    constructor(url) {
      this.started = resolveObjectURL(url).text().then((source) =>
        new Thread(prelude + source, { eval: true, execArgv: [] })
          .on('message', (data) => this.onmessage({ data })));
    }
    postMessage(...message) { this.started.then((thread) => thread.postMessage(...message)); }
    terminate() { this.started.then((thread) => thread.terminate()); }
  };`;

test('where worker_threads cannot start, as in an Electron renderer, Web Workers run', async () => {
  const outcomes = await outcomesOf(`
    ${breakNodeWorker({ code: 'ERR_MISSING_PLATFORM_FOR_WORKER' })}
    ${WEB_WORKER}
    for (const entry of ['worker', 'threads']) {
      const worker = (await import('communities-wasm/' + entry)).createWorker({ threads: 2 });
      await worker.${CALL}${REPORT};
      worker.terminate();
    }`);
  assert.deepEqual(outcomes, [{ count: 2 }, { count: 2 }]);
});

test('a host without Worker is named', async () => {
  const [outcome] = await outcomesOf(`
    import { leiden } from './dist/worker.js';
    delete process.getBuiltinModule;
    await ${CALL}${REPORT};`);
  const cause = 'this host has no Worker';
  assertFailure(outcome, { code: 'WORKER_FAILED', cause, message: /no Worker.*need none/ });
});

test("Node's permission model is named, and its advice works", async () => {
  const known = process.allowedNodeEnvironmentFlags;
  const flag = known.has('--permission') ? '--permission' : '--experimental-permission';
  const flags = [flag, '--allow-fs-read=*'];
  const program = `import { leiden } from 'communities-wasm/worker'; await ${CALL}${REPORT};`;
  const [denied] = await outcomesOf(program, { flags });
  const cause = 'ERR_ACCESS_DENIED';
  assertFailure(denied, { code: 'WORKER_FAILED', cause, message: /--allow-worker/ });
  const allowed = await outcomesOf(program, { flags: [...flags, '--allow-worker'] });
  assert.deepEqual(allowed, [{ count: 2 }]);
});

test('a worker that lacks the memory to start says so', async () => {
  const cause = 'ERR_WORKER_OUT_OF_MEMORY';
  const [outcome] = await outcomesOf(`
    ${breakNodeWorker({ code: cause, message: 'Failed to create new Isolate: out of memory' })}
    await (await import('communities-wasm/worker')).${CALL}${REPORT};`);
  assertFailure(outcome, { code: 'OUT_OF_MEMORY', cause, message: /could not start.*memory/ });
});

test('a failed allocation while compiling is OUT_OF_MEMORY, and the next call works', async () => {
  const cause = 'Out of memory: wasm code space';
  const [onThread, inWorker, ...later] = await outcomesOf(`
    import * as main from 'communities-wasm';
    import * as worker from 'communities-wasm/worker';
    const { Module, compile } = WebAssembly;
    const callBoth = async () => {
      for (const entry of [main, worker]) await (async () => entry.${CALL})()${REPORT};
    };
    WebAssembly.Module = WebAssembly.compile = function () { throw new RangeError('${cause}'); };
    await callBoth();
    Object.assign(WebAssembly, { Module, compile });
    await callBoth();`);
  for (const outcome of [onThread, inWorker]) {
    assertFailure(outcome, { code: 'OUT_OF_MEMORY', cause, message: /not enough memory/ });
  }
  assert.deepEqual(later, [{ count: 2 }, { count: 2 }]);
});

test('workers that start at the same time share one compilation', async () => {
  const counts = await outcomesOf(`
    import { mock } from 'node:test';
    const compile = mock.method(WebAssembly, 'compile');
    for (const entry of ['worker', 'threads']) {
      const { createWorker } = await import('communities-wasm/' + entry);
      await Promise.all([1, 2, 3].map(() => createWorker({ threads: 2 }).${CALL}));
      console.log(compile.mock.callCount());
    }`);
  assert.deepEqual(counts, [1, 2]);
});

const onLinux = { skip: process.platform !== 'linux' && 'needs ulimit -v' };
test('the threads entry runs under a limit on address space', onLinux, async () => {
  const program = `
    const worker = require('communities-wasm/threads').createWorker({ threads: 2 });
    worker.${CALL}.then(({ count }) => console.log(count))`;
  const script = 'ulimit -v 30000000 && exec "$0" -e "$1"';
  assert.equal(await run('sh', ['-c', script, process.execPath, program]), '2');
});
