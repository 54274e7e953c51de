// Our time in Chromium beside Node, and how live the page stays while the worker is busy.
import { root } from '../../../scripts/lib/files.mjs';
import { launchBrowser, openPage } from '../../support/browser.mjs';
import { BLANK_PAGE, serve } from '../../support/server.mjs';
import { ours } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { largestGraph, loadGraph } from '../graphs.mjs';
import { median } from '../measure.mjs';
import { amount, describeGraph, graphColumns } from '../report.mjs';

/** A fresh page that holds the graph; `call` runs a function of page.mjs in it. */
async function openWithGraph(browser, { source, target, weight, nodeCount, directed }) {
  const files = { '/index.html': BLANK_PAGE };
  for (const [name, column] of Object.entries({ source, target, weight })) {
    if (column) files[`/${name}`] = Buffer.from(column.buffer);
  }
  const server = await serve(root, { files });
  try {
    const { page } = await openPage(browser, server.url);
    const script = await page.evaluateHandle(() => import('/tests/bench/page.mjs'));
    const call = (name, argument) =>
      script.evaluate((exports, name, argument) => exports[name](argument), name, argument);
    await call('load', { nodeCount, directed, weighted: weight !== undefined });
    // The worker needs no further file, so the server's work ends here.
    return { call, close: () => page.close() };
  } finally {
    server.close();
  }
}

const inChromium = (browser) => ({
  name: 'Chromium',
  async prepare(graph) {
    const { call, close } = await openWithGraph(browser, graph);
    return { run: (seed) => call('timeOnMainThread', seed), close };
  },
});

async function measureStalls(browser, name, runs) {
  const graph = loadGraph(name);
  const other = await openWithGraph(browser, graph);
  const copyMs = await other.call('timeCopy');
  await other.close();
  const { call, close } = await openWithGraph(browser, graph);
  const calls = [];
  for (let seed = 0; seed <= runs; seed++) calls.push(await call('watchWorker', seed));
  await close();
  return {
    ...describeGraph(name, graph),
    ms: median(calls.slice(1).map(({ ms }) => ms)),
    stallMs: Math.max(...calls.map(({ stallMs }) => stallMs)),
    copyMs,
    allowedMs: 1.25 * copyMs + 15,
  };
}

export default async function* (settings) {
  const browser = await launchBrowser();
  try {
    yield {
      id: 'chromium',
      title: 'Chromium beside Node',
      note: `Default leiden on the main thread of headless ${await browser.version()}.`,
      ...(await duel({ Chromium: inChromium(browser), Node: ours('leiden') }, settings)),
    };
    yield {
      id: 'stall',
      title: 'The page while the worker clusters',
      note: 'The stall is the longest of all calls, with the first one, which starts the worker.',
      columns: {
        ...graphColumns,
        ms: ['ms', amount],
        stallMs: ['longest stall, ms', amount],
        copyMs: ['a plain copy, ms', amount],
        allowedMs: ['1.25 times that, plus 15', amount],
      },
      rows: [await measureStalls(browser, settings.graphs?.at(-1) ?? largestGraph, settings.runs)],
    };
  } finally {
    await browser.close();
  }
}
