// A user's own tests, under the real Jest and Vitest with jsdom.
import assert from 'node:assert/strict';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, run, temporaryFolder } from '../support/processes.mjs';

/** `runner` is `jest` or `vi`. */
const USER_TESTS = `
  const graph = () => ({ edges: Uint32Array.of(0, 1, 1, 2, 3, 4) });
  const expected = Uint32Array.of(0, 0, 0, 1, 1);
  afterEach(() => void runner.useRealTimers());

  test('bytes are read', () => {
    expect(document.body).toBeTruthy();
    for (const bytes of [Buffer.from('from,to\\nå,b\\n'), Uint8Array.from(Buffer.from('å b'))]) {
      expect(io.readGraph(bytes).ids).toEqual(['å', 'b']);
    }
  });

  test("results equal the test's own arrays", async () => {
    for (const entry of [main, worker, lite, liteWorker, threads.createWorker({ threads: 2 })]) {
      const result = await entry.leiden(graph(), { levels: true });
      expect(result.membership).toEqual(expected);
      expect(result).toStrictEqual(main.leiden(graph(), { levels: true }));
      expect(await entry.members(graph(), expected)).toStrictEqual([[0, 1, 2], [3, 4]]);
    }
    const moved = await worker.leiden(graph(), { transfer: true });
    expect(moved.membership).toEqual(expected);
  });

  test('so do those of a live graph in a worker', async () => {
    const update = { addEdges: [[0, 'new']] };
    const changes = await (await liveWorker.createLive(graph())).update(update);
    expect(changes).toStrictEqual(live.createLive(graph()).update(update));
  });

  test('fake timers do not end a worker that is starting', async () => {
    runner.useFakeTimers();
    const call = worker.createWorker().leiden(graph());
    runner.runAllTimers();
    await runner.advanceTimersByTimeAsync(120_000);
    expect((await call).membership).toEqual(expected);
  });`;

const ENTRIES = {
  main: '',
  worker: '/worker',
  threads: '/threads',
  lite: '/lite',
  liteWorker: '/lite/worker',
  live: '/live',
  liveWorker: '/live/worker',
  io: '/io',
};
const loadAll = (load) =>
  Object.entries(ENTRIES)
    .map(([name, path]) => load(name, `'communities-wasm${path}'`))
    .join('');

/** The package is a copy, not a link, so that the runners treat it as a dependency. */
function appWith(file, header) {
  const outer = temporaryFolder();
  const app = join(outer, 'app');
  symlinkSync(join(root, 'node_modules'), join(outer, 'node_modules'), 'junction');
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(app, 'node_modules/communities-wasm', name), { recursive: true });
  }
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  writeFileSync(join(app, file), header + USER_TESTS);
  return app;
}

async function assertAllPass(script, args, cwd) {
  const program = join(root, 'node_modules', script);
  const report = JSON.parse(await run(process.execPath, [program, ...args], { cwd }));
  assert.deepEqual([report.numPassedTests, report.numTotalTests], [4, 4]);
}

for (const [when, config] of Object.entries({
  'a test': {},
  'the configuration': { fakeTimers: { enableGlobally: true } },
})) {
  test(`Jest with jsdom, where ${when} turns on fake timers`, async () => {
    const header = loadAll((name, entry) => `const ${name} = require(${entry});`);
    const app = appWith('user.test.js', `${header} const runner = jest;`);
    const settings = JSON.stringify({ testEnvironment: 'jsdom', testTimeout: 60_000, ...config });
    await assertAllPass('jest/bin/jest.js', ['--json', '--no-cache', '--config', settings], app);
  });
}

for (const pool of ['forks', 'vmThreads']) {
  test(`Vitest with jsdom, in the pool ${pool}`, async () => {
    const header = loadAll((name, entry) => `import * as ${name} from ${entry};`);
    const app = appWith('user.test.mjs', `${header} const runner = vi;`);
    const flags = ['--globals', '--environment=jsdom', '--reporter=json', '--testTimeout=60000'];
    await assertAllPass('vitest/vitest.mjs', ['run', ...flags, `--pool=${pool}`], app);
  });
}
