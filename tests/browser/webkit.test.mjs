// The main, worker, threads, lite, live and io entries in WebKit, Safari's engine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden } from 'communities-wasm';
import { createLive } from 'communities-wasm/live';
import { createWorker } from 'communities-wasm/threads';
import { parallelGraph } from '../support/graphs.mjs';
import { root } from '../support/processes.mjs';
import { ISOLATED } from '../support/server.mjs';
import { runInWebKit } from '../support/webkit.mjs';

/** Runs in the page. */
async function useEveryEntry() {
  const [main, worker, threads, io, lite, liteWorker, live, graphs] = await Promise.all([
    ...['index', 'worker', 'threads', 'io', 'lite/index', 'lite/worker', 'live/worker'].map(
      (entry) => import(`/dist/${entry}.js`),
    ),
    import('/tests/support/graphs.mjs'),
  ]);
  const graph = graphs.parallelGraph({ weighted: true });
  const team = threads.createWorker({ threads: 2 });
  const controller = new AbortController();
  const onProgress = () => controller.abort('stale');
  const endless = graphs.endlessCall({ signal: controller.signal, onProgress });
  const file = io.readGraph(new TextEncoder().encode('from,to,weight\nå,b,2\nc,d,1\n'));
  const remote = await live.createLive(graph);
  const removeNodes = [...Array(2000).keys()];
  return {
    live: (await remote.update({ removeNodes })).membership.join(),
    aborted: await worker.leiden(...endless).catch(String),
    refused: await worker.leiden(graph, { objective: 'cpm' }).catch(({ code }) => code),
    main: main.leiden(graph).membership.join(),
    worker: (await worker.leiden(graph)).membership.join(),
    liteRefused: await liteWorker.leiden(graph, { objective: 'cpm' }).catch(({ code }) => code),
    lite: lite.leiden(graph).membership.join(),
    liteWorker: (await liteWorker.leiden(graph)).membership.join(),
    team: (await team.leiden(graph)).membership.join(),
    threads: team.threads,
    members: main.members(file, main.leiden(file).membership),
  };
}

const onLinux = { skip: process.platform !== 'linux' && 'WebKitGTK is for Linux' };
/** Safari gives an isolated page shared memory. WebKitGTK does so only when told to. */
const PAGES = {
  plain: { threads: 1 },
  isolated: { threads: 2, headers: ISOLATED, env: { JSC_useSharedArrayBuffer: '1' } },
};
for (const [kind, { threads, ...page }] of Object.entries(PAGES)) {
  test(`every entry gives Node's results on a page that is ${kind}`, onLinux, async () => {
    const outcome = await runInWebKit(root, useEveryEntry, page);
    const graph = parallelGraph({ weighted: true });
    const membership = leiden(graph).membership.join();
    assert.deepEqual(outcome, {
      live: createLive(graph)
        .update({ removeNodes: [...Array(2000).keys()] })
        .membership.join(),
      aborted: 'stale',
      refused: 'INVALID_OPTION',
      main: membership,
      worker: membership,
      liteRefused: 'INVALID_OPTION',
      lite: membership,
      liteWorker: membership,
      team: (await createWorker({ threads }).leiden(graph)).membership.join(),
      threads,
      members: [
        ['å', 'b'],
        ['c', 'd'],
      ],
    });
  });
}
