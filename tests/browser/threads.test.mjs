// The threads entry in real Chromium and Firefox, on pages with and without isolation.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { leiden } from 'communities-wasm';
import { createWorker } from 'communities-wasm/threads';
import { launchBrowser, openPage } from '../support/browser.mjs';
import { parallelGraph } from '../support/graphs.mjs';
import { root } from '../support/processes.mjs';
import { BLANK_PAGE, ISOLATED, serve } from '../support/server.mjs';

const NO_BLOBS = { 'content-security-policy': "script-src 'self' 'wasm-unsafe-eval'" };
const workerUrl = '/dist/threads-script.js';

const files = {
  '/index.html': `${BLANK_PAGE}<script type="module" src="app.js"></script>`,
  '/app.js': `
    import { createWorker } from '/dist/threads.js';
    import { parallelGraph } from '/tests/support/graphs.mjs';
    window.app = { createWorker, graph: parallelGraph() };`,
};

const onOne = { threads: 1, membership: leiden(parallelGraph()).membership.join() };
const inNode = await createWorker({ threads: 2 }).leiden(parallelGraph());
const onThree = { threads: 3, membership: inNode.membership.join() };

/** Runs in the page. */
async function cluster(options) {
  const worker = window.app.createWorker({ threads: 3, ...options });
  const { membership } = await worker.leiden(window.app.graph);
  worker.terminate();
  return { threads: worker.threads, membership: membership.join() };
}

for (const name of ['chromium', 'firefox']) {
  describe(name, { timeout: 240_000 }, () => {
    let browser;
    before(async () => (browser = await launchBrowser(name)));
    after(() => browser?.close());

    async function open(t, headers) {
      const site = await serve(root, { files, headers });
      t.after(site.close);
      const opened = await openPage(browser, site.url);
      t.after(() => opened.page.close());
      return opened;
    }

    test('an isolated page gets the result that Node gets, also after an abort', async (t) => {
      const { page, errors } = await open(t, ISOLATED);
      const outcome = await page.evaluate(async () => {
        const { createWorker, graph } = window.app;
        const worker = createWorker({ threads: 3 });
        const controller = new AbortController();
        const onProgress = ({ phase }) => phase === 'refine' && controller.abort('stale');
        const [reason, code, { membership }] = await Promise.all([
          worker
            .leiden(graph, { iterations: 1e6, signal: controller.signal, onProgress })
            .catch(String),
          worker.leiden(graph, { objective: 'cpm' }).catch((error) => error.code),
          worker.leiden(graph),
        ]);
        worker.terminate();
        return { reason, code, threads: worker.threads, membership: membership.join() };
      });
      assert.deepEqual(outcome, { reason: 'stale', code: 'INVALID_OPTION', ...onThree });
      assert.deepEqual(errors, []);
      // Puppeteer lists only Chromium's workers.
      while (name === 'chromium' && page.workers().length > 0) await setTimeout(50);
    });

    test('a page without isolation runs on one thread', async (t) => {
      const { page } = await open(t, {});
      assert.deepEqual(await page.evaluate(cluster), onOne);
    });

    test('workerUrl serves a policy without blob:, with and without isolation', async (t) => {
      const isolated = await open(t, { ...ISOLATED, ...NO_BLOBS });
      await assert.rejects(isolated.page.evaluate(cluster), /threads-script\.js.*workerUrl/);
      assert.deepEqual(await isolated.page.evaluate(cluster, { workerUrl }), onThree);
      const plain = await open(t, NO_BLOBS);
      assert.deepEqual(await plain.page.evaluate(cluster, { workerUrl }), onOne);
    });
  });
}
