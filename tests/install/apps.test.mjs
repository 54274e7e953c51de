// The packed tarball in fresh apps: under each bundler, without one, and on servers.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { leiden, plantedPartition } from 'communities-wasm';
import { launchBrowser, openPage } from '../support/browser.mjs';
import { entries } from '../support/entries.mjs';
import { createApp, packTarball } from '../support/installs.mjs';
import { root, run, temporaryFolder } from '../support/processes.mjs';
import { BLANK_PAGE, serve } from '../support/server.mjs';
import { buildWithEsbuild, buildWithVite, buildWithWebpack, serveWithVite } from './bundlers.mjs';

const SHAPE = { nodeCount: 600, communitySize: 30, degree: 8, mixing: 0.4 };
const PACKAGE = 'node_modules/communities-wasm';
const PAGE = `${BLANK_PAGE}<script type="module" src="app.js"></script>`;

/** Loads every entry, and computes on the calling thread and in each kind of worker. */
const PROGRAM = `
  import { CommunityError, leiden, plantedPartition } from 'communities-wasm';
  import louvain from 'communities-wasm/graphology';
  import louvainLater from 'communities-wasm/graphology/worker';
  import { leiden as leidenLite } from 'communities-wasm/lite';
  import { leiden as leidenLiteLater } from 'communities-wasm/lite/worker';
  import { createLive } from 'communities-wasm/live';
  import { createLive as createLiveLater } from 'communities-wasm/live/worker';
  import { createWorker } from 'communities-wasm/threads';
  import { leiden as leidenLater } from 'communities-wasm/worker';
  import Graph from './graphology.js';
  ${entries.map(({ name }, i) => `import * as entry${i} from '${name}';`).join('\n')}

  async function compute() {
    const graph = plantedPartition(${JSON.stringify(SHAPE)});
    const pairs = new Graph();
    for (const [a, b] of ['ab', 'cd']) pairs.mergeEdge(a, b);
    const error = await leidenLater({ edges: [0, 1], weight: [-1] }).catch((reason) => reason);
    return {
      names: [${entries.map((_, i) => `entry${i}`)}].map((entry) => Object.keys(entry).sort()),
      main: leiden(graph).membership.join(),
      worker: (await leidenLater(graph)).membership.join(),
      lite: [leidenLite(graph), await leidenLiteLater(graph)].map((result) => result.membership.join()),
      liteError: await leidenLiteLater(graph, { objective: 'cpm' }).catch(({ code }) => code),
      live: [createLive(graph).result(), await (await createLiveLater(graph)).result()].map((result) => result.membership.join()),
      threads: (await createWorker().leiden(graph)).membership.length,
      dropIn: [louvain(pairs), await louvainLater(pairs)],
      error: error instanceof CommunityError && error.name + ' ' + error.code,
    };
  }
  globalThis.outcome = compute();`;

const membership = leiden(plantedPartition(SHAPE)).membership.join();
const EXPECTED = {
  names: await Promise.all(entries.map(async ({ name }) => Object.keys(await import(name)))),
  main: membership,
  worker: membership,
  lite: [membership, membership],
  liteError: 'INVALID_OPTION',
  live: [membership, membership],
  threads: SHAPE.nodeCount,
  dropIn: Array(2).fill({ a: 0, b: 0, c: 1, d: 1 }),
  error: 'CommunityError INVALID_GRAPH',
};

/** The example of docs/bundlers.md that holds this text. */
function example(text) {
  const page = readFileSync(join(root, 'docs/bundlers.md'), 'utf8');
  const blocks = [...page.matchAll(/^```(?:js|html)\r?\n(.*?)^```/gms)].map(([, code]) => code);
  return blocks.find((code) => code.includes(text)) ?? assert.fail(`No example has ${text}.`);
}

const installed = await createApp(await packTarball());
await buildWithEsbuild(root, { entryPoints: ['graphology'], outdir: installed });

/** A copy of the fresh install, so that no bundler meets another's output or cache. */
function newApp(program = PROGRAM) {
  const app = temporaryFolder();
  cpSync(installed, app, { recursive: true });
  writeFileSync(join(app, 'app.js'), program);
  writeFileSync(join(app, 'index.html'), PAGE);
  return app;
}

async function host(t, folder, settings) {
  const site = await serve(folder, settings);
  t.after(site.close);
  return site.url;
}

async function assertPageGives(browser, url, expected = EXPECTED) {
  const { page, errors } = await openPage(browser, url);
  const outcome = await page.evaluate(() => globalThis.outcome);
  await page.close();
  assert.deepEqual(errors, []);
  assert.deepEqual(outcome, expected);
}

async function hostWithoutBundler(t) {
  const app = newApp();
  const headers = { 'access-control-allow-origin': '*' };
  const otherOrigin = await host(t, join(app, PACKAGE), { headers });
  const imports = Object.fromEntries(
    entries.map(({ name, formats }) => [
      name,
      otherOrigin + posix.join('/', formats.import.default),
    ]),
  );
  const importMap = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  return host(t, app, { files: { '/index.html': PAGE.replace('<script', `${importMap}$&`) } });
}

describe('in Chromium', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  test("Vite's development server", async (t) => {
    const { url, close, warnings } = await serveWithVite(newApp());
    t.after(close);
    await assertPageGives(browser, url);
    assert.deepEqual(warnings, []);
  });

  for (const [name, build] of Object.entries({
    'a Vite build': buildWithVite,
    'a minified webpack build': buildWithWebpack,
    'an esbuild bundle': buildWithEsbuild,
    'an esbuild bundle lowered to ES2018': (app) => buildWithEsbuild(app, { target: 'es2018' }),
  })) {
    test(name, async (t) => {
      const app = newApp();
      assert.deepEqual(await build(app), []);
      cpSync(join(app, 'index.html'), join(app, 'dist/index.html'), { force: false });
      await assertPageGives(browser, await host(t, join(app, 'dist')));
    });
  }

  test('module scripts from another origin', async (t) => {
    await assertPageGives(browser, await hostWithoutBundler(t));
  });

  test("the manual's page without a bundler", async (t) => {
    const files = { '/index.html': BLANK_PAGE + example('importmap') };
    const { page, errors } = await openPage(browser, await host(t, installed, { files }));
    await page.waitForFunction(() => document.querySelector('output').value === '2 communities');
    assert.deepEqual(errors, []);
  });

  test('a strict Content-Security-Policy, with workerUrl', async (t) => {
    const app = newApp(`
      import * as main from 'communities-wasm';
      import * as shared from 'communities-wasm/worker';
      import * as lite from 'communities-wasm/lite';
      import * as liteWorker from 'communities-wasm/lite/worker';
      import { createLive } from 'communities-wasm/live/worker';
      import louvain from 'communities-wasm/graphology';
      import louvainLater from 'communities-wasm/graphology/worker';
      import Graph from './graphology.js';
      ${example('workerUrl')}
      const graph = main.plantedPartition(${JSON.stringify(SHAPE)});
      const hosted = liteWorker.createWorker({ workerUrl: '/worker-script.js' });
      const calls = [main, worker, lite, hosted, shared, liteWorker].map(async (entry) => entry.leiden(graph));
      const pair = new Graph({ type: 'undirected' });
      pair.mergeEdge('a', 'b');
      const mappings = [louvain(pair), ...[worker, hosted].map((worker) => louvainLater(pair, { worker }))];
      calls.push(...mappings.map(async (mapping) => ({ membership: Object.values(await mapping) })));
      for (const workerUrl of ['/live-script.js', undefined]) {
        calls.push(createLive(graph, { workerUrl }).then((live) => live.result()));
      }
      globalThis.outcome = Promise.all(
        calls.map((call) => call.then(({ membership }) => membership.join(), ({ code }) => code)),
      );`);
    assert.deepEqual(await buildWithEsbuild(app), []);
    for (const script of ['dist/worker-script.js', 'dist/live-script.js']) {
      cpSync(join(app, PACKAGE, script), join(app, script));
    }
    const policy = "default-src 'none'; img-src data:; script-src 'self' 'wasm-unsafe-eval'";
    const url = await host(t, join(app, 'dist'), {
      files: { '/index.html': PAGE },
      headers: { 'content-security-policy': policy },
    });
    const { page } = await openPage(browser, url);
    const outcome = await page.evaluate(() => globalThis.outcome);
    assert.deepEqual(outcome, [
      ...Array(4).fill(membership),
      ...Array(2).fill('WORKER_FAILED'),
      ...Array(3).fill('0,0'),
      membership,
      'WORKER_FAILED',
    ]);
  });
});

test('in Firefox, module scripts from another origin', async (t) => {
  const browser = await launchBrowser('firefox');
  t.after(() => browser.close());
  await assertPageGives(browser, await hostWithoutBundler(t));
});

describe('on a server', () => {
  const program = `${PROGRAM} outcome.then((value) => console.log(JSON.stringify(value)));`;
  const assertRuns = async (file) =>
    assert.deepEqual(JSON.parse(await run(process.execPath, [file])), EXPECTED);
  const forNode = { target: 'node20', optimization: { minimize: false } };

  test("bundled, as by Next.js's App Router", async () => {
    const app = newApp(program);
    const resolve = { conditionNames: ['react-server', '...'] };
    assert.deepEqual(await buildWithWebpack(app, { ...forNode, resolve }), []);
    rmSync(join(app, 'node_modules'), { recursive: true });
    await assertRuns(join(app, 'dist/app.js'));
  });

  test("left outside the bundle, as by Next.js's Pages Router", async () => {
    const app = newApp(program);
    const externals = { externals: /^communities-wasm/, externalsType: 'import' };
    assert.deepEqual(await buildWithWebpack(app, { ...forNode, ...externals }), []);
    await assertRuns(join(app, 'dist/app.js'));
  });

  test('where compiling bytes is forbidden, init({ module }) works', async () => {
    /** As edge hosts do, this compiles an imported .wasm file outside the app's sandbox. */
    async function runInSandbox(program) {
      const app = newApp(program);
      const external = ['communities-wasm/core.wasm', 'communities-wasm/lite/core.wasm'];
      assert.deepEqual(await buildWithEsbuild(app, { format: 'cjs', external }), []);
      const printed = [];
      const globals = {
        require: (name) =>
          new WebAssembly.Module(readFileSync(createRequire(join(app, 'app.js')).resolve(name))),
        console: { ...console, log: (value) => printed.push(value) },
        atob,
        performance,
        TextDecoder,
        TextEncoder,
      };
      const sandbox = createContext(globals, { codeGeneration: { strings: false, wasm: false } });
      runInContext(readFileSync(join(app, 'dist/app.js'), 'utf8'), sandbox);
      return printed;
    }
    const withInit = example('init({ module })');
    assert.deepEqual(await runInSandbox(withInit), [2]);
    assert.deepEqual(await runInSandbox(withInit.replaceAll('communities-wasm', '$&/lite')), [2]);
    const dropIn = `${withInit}
      import louvain from 'communities-wasm/graphology';
      import Graph from './graphology.js';
      console.log(louvain.detailed(Graph.from({ nodes: [{ key: 'a' }] })).count);`;
    assert.deepEqual(await runInSandbox(dropIn), [2, 1]);
    await assert.rejects(runInSandbox(withInit.replace('init({ module })', '')), {
      code: 'WASM_FAILED',
      message: /disallowed.*init\(\{ module \}\)/,
    });
  });
});
