// The entries as Node and bundlers see them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as main from 'communities-wasm';
import * as lite from 'communities-wasm/lite';
import * as liteWorker from 'communities-wasm/lite/worker';
import * as threads from 'communities-wasm/threads';
import * as worker from 'communities-wasm/worker';
import { generatedSources } from '../../scripts/lib/generated.mjs';
import { bundleForBrowser, downloadOf } from '../support/bundles.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { root, runProgram } from '../support/processes.mjs';

const require = createRequire(import.meta.url);
/** With all that the entry exports. */
const BUDGET_BYTES = {
  'communities-wasm/lite': 60_000,
  'communities-wasm/lite/worker': 72_000,
  'communities-wasm/graphology': 65_000,
  'communities-wasm/graphology/worker': 72_000,
  'communities-wasm/live': 95_000,
  'communities-wasm/live/worker': 95_000,
  'communities-wasm/worker': 195_000,
};
// The package holds the wasm compressed.
const wasmSize = gzipSync(readFileSync(require.resolve('communities-wasm/core.wasm'))).length;

test('the generated sources follow the tables of functions and options', () => {
  for (const [file, text] of generatedSources()) {
    const written = readFileSync(join(root, file), 'utf8');
    assert.equal(written, text, `${file} is out of date: run "npm run build"`);
  }
});

test('each function of createWorker() is in both entries', () => {
  const { threads, terminate, ...functions } = worker.createWorker();
  assert.equal(threads, 1);
  assert.ok('leiden' in functions);
  for (const name of Object.keys(functions)) {
    assert.equal(typeof main[name], 'function', `web/entries/index.ts lacks ${name}`);
    assert.equal(typeof worker[name], 'function', `web/entries/worker.ts lacks ${name}`);
  }
});

test('require gives the same names and results as import', async () => {
  for (const [name, entry] of [
    ['communities-wasm', main],
    ['communities-wasm/worker', worker],
    ['communities-wasm/lite', lite],
    ['communities-wasm/lite/worker', liteWorker],
  ]) {
    assert.deepEqual(Object.keys(require(name)).sort(), Object.keys(entry));
    assert.deepEqual(await require(name).leiden(twoTriangles()), main.leiden(twoTriangles()));
  }
});

test('instanceof CommunityError holds across entries and formats', async () => {
  const entries = [main, worker, require('communities-wasm'), require('communities-wasm/worker')];
  for (const thrower of entries) {
    const error = await (async () => thrower.leiden({ edges: [0, 1], weight: [-1] }))().catch(
      (reason) => reason,
    );
    assert.match(error.stack, /^CommunityError: /);
    for (const { CommunityError } of entries) assert.ok(error instanceof CommunityError);
  }
  assert.equal(new Error('other') instanceof main.CommunityError, false);
});

for (const [entry, budget] of Object.entries(BUDGET_BYTES)) {
  test(`${entry}, bundled, minified and gzipped, keeps to its size`, async () => {
    const size = await downloadOf(entry);
    assert.ok(size <= budget, `it is ${size} bytes`);
  });
}

test('the entries on the small core hold it once, and the full one never, even through require', async () => {
  const entries = ['lite', 'lite/worker', 'graphology', 'graphology/worker'];
  const loads = entries.map((entry) => `require('communities-wasm/${entry}')`);
  const longTexts = (await bundleForBrowser(`console.log(${loads})`)).match(/[\w+/]{10000,}/g);
  assert.equal(longTexts.length, 1);
  assert.ok(longTexts[0].length < wasmSize / 2);
});

test('an app with both entries holds the wasm once, and one with no function not at all', async () => {
  for (const load of [(name) => `import('${name}')`, (name) => `require('${name}')`]) {
    const one = await bundleForBrowser(`console.log(${load('communities-wasm/worker')})`);
    const both = await bundleForBrowser(
      `console.log(${load('communities-wasm/worker')}, ${load('communities-wasm')})`,
    );
    assert.ok(one.length > wasmSize && both.length - one.length < wasmSize / 2);
  }
  const none = await bundleForBrowser("export { CommunityError } from 'communities-wasm'");
  assert.ok(none.length < wasmSize / 2);
});

test('only the threads entry holds the threads core', async () => {
  const holdsThreads = async (entry) =>
    /addSeat/.test(await bundleForBrowser(`export * from '${entry}'`));
  assert.equal(await holdsThreads('communities-wasm'), false);
  assert.equal(await holdsThreads('communities-wasm/worker'), false);
  assert.equal(await holdsThreads('communities-wasm/threads'), true);
});

test('the threads entry is the same through require', async () => {
  const required = require('communities-wasm/threads');
  assert.deepEqual(Object.keys(required).sort(), Object.keys(threads));
  const team = required.createWorker({ threads: 2 });
  assert.equal(team.threads, 2);
  assert.deepEqual(Object.keys(team), Object.keys(worker.createWorker()));
  assert.deepEqual(await team.leiden(twoTriangles()), main.leiden(twoTriangles()));
});

const lacksBuiltins = !process.getBuiltinModule && 'needs process.getBuiltinModule';
test("the browser's worker entry also runs in Node", { skip: lacksBuiltins }, async () => {
  const output = await runProgram(`
    import { leiden } from './dist/worker.js';
    console.log((await leiden({ edges: [0, 1, 2, 3] })).count);`);
  assert.equal(output, '2');
});
