// The entries as Node and bundlers see them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as main from 'communities-wasm';
import * as threads from 'communities-wasm/threads';
import * as worker from 'communities-wasm/worker';
import { build } from 'esbuild';
import { generatedSources } from '../../scripts/lib/generated.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { root, runProgram } from '../support/processes.mjs';

const require = createRequire(import.meta.url);
const WORKER_BUDGET_BYTES = 175_000;
// The package holds the wasm compressed.
const wasmSize = gzipSync(readFileSync(require.resolve('communities-wasm/core.wasm'))).length;

/** Fails on any `node:` import, as every bundler for browsers does. */
async function bundleForBrowser(contents) {
  const stdin = { contents, resolveDir: root };
  const result = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  assert.deepEqual(result.warnings, []);
  return result.outputFiles[0].text;
}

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

test('the worker entry, bundled and minified, keeps to its size', async () => {
  const size = gzipSync(await bundleForBrowser("export * from 'communities-wasm/worker'")).length;
  assert.ok(size <= WORKER_BUDGET_BYTES, `it is ${size} bytes gzipped`);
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
