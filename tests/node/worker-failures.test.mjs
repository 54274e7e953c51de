// Workers that cannot start, die, or are ended: every promise settles.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createWorker } from 'communities-wasm/worker';
import { communityError } from '../support/assertions.mjs';
import { endlessCall, twoTriangles } from '../support/graphs.mjs';
import { temporaryFolder } from '../support/processes.mjs';
import { shippedScript, workerFrom, workerWithHook } from '../support/workers.mjs';

const failed = (...words) => communityError('WORKER_FAILED', ...words);

// This waits for 30 real seconds, so it starts before the other tests and is looked at last.
const unanswered = workerFrom('addEventListener("message", () => {})')
  .leiden(twoTriangles())
  .catch((error) => error);

test('workerUrl takes the shipped script as a path or a URL', async () => {
  for (const workerUrl of [shippedScript, pathToFileURL(shippedScript)]) {
    assert.equal((await createWorker({ workerUrl }).leiden(twoTriangles())).count, 2);
  }
});

test('a worker that cannot start rejects every call, and says what to do', async () => {
  const workers = [
    createWorker({ workerUrl: join(temporaryFolder(), 'missing.js') }),
    workerFrom('throw new Error("broken")'),
    workerFrom('postMessage({ type: "ready", build: "older" })'),
    workerFrom('postMessage(null)'),
  ];
  for (const worker of workers) {
    const call = () => assert.rejects(worker.leiden(twoTriangles()), failed('workerUrl'));
    await Promise.all([call(), call(), call()]);
    await call();
  }
});

for (const death of ['process.exit(3)', 'throw new Error("broken")']) {
  test(`a worker that dies mid-job by ${death} fails that job alone`, async () => {
    const worker = workerWithHook(`if (message.type === 'progress') ${death}`);
    const [before, , after] = await Promise.all([
      worker.leiden(twoTriangles()),
      assert.rejects(worker.louvain(...endlessCall({ onProgress() {} })), failed('crashed')),
      worker.leiden(twoTriangles()),
    ]);
    assert.deepEqual([before.count, after.count], [2, 2]);
  });
}

test('terminate rejects running and queued calls, and a later call works', async () => {
  const worker = createWorker();
  worker.terminate();
  await Promise.all([
    assert.rejects(
      worker.leiden(...endlessCall({ onProgress: worker.terminate })),
      failed('terminate'),
    ),
    assert.rejects(worker.leiden(twoTriangles()), failed('terminate')),
  ]);
  assert.equal((await worker.leiden(twoTriangles())).count, 2);
});

test("a worker's failure to start is kept as the cause", async () => {
  const worker = createWorker({ workerUrl: join(temporaryFolder(), 'missing.js') });
  const { cause, message } = await worker.leiden(twoTriangles()).catch((error) => error);
  assert.equal(cause.code, 'ENOENT');
  assert.doesNotMatch(message, /Content-Security-Policy/);
});

test('a worker is kept after a large job until it has been idle, and then replaced', async (t) => {
  const started = t.mock.fn();
  process.on('worker', started);
  const worker = createWorker();
  await worker.leiden(twoTriangles());
  t.mock.timers.enable({ apis: ['setTimeout'] });
  await worker.louvain({ edges: [], nodeCount: 6_000_000 });
  t.mock.timers.tick(1500);
  await worker.leiden(twoTriangles());
  assert.equal(started.mock.callCount(), 1);
  t.mock.timers.tick(2000);
  await worker.leiden(twoTriangles());
  t.mock.timers.tick(60_000);
  await worker.leiden(twoTriangles());
  assert.equal(started.mock.callCount(), 2);
  process.off('worker', started);
});

test('a script that never answers is given up', async () => {
  failed('no answer')(await unanswered);
});
