// What a page waits for on a small graph: from the start of the import to the first result.
import { root } from '../../../scripts/lib/files.mjs';
import { launchBrowser, openPage } from '../../support/browser.mjs';
import { bundleForBrowser } from '../../support/bundles.mjs';
import { BLANK_PAGE, serve } from '../../support/server.mjs';
import { loadGraph, realOr } from '../graphs.mjs';
import { median } from '../measure.mjs';
import { amount, describeGraph, graphColumns, ratio } from '../report.mjs';

const PAGES_A_RUN = 5;
/** Lets the browser finish the work of opening a page and closing the last, on so few cores. */
const PAUSE_MS = 700;

const PACKAGES = {
  peer: 'graphology-communities-louvain',
  dropIn: 'communities-wasm/graphology',
  worker: 'communities-wasm/graphology/worker',
};

const bundle = (name) => bundleForBrowser(`export { default } from '${name}';`);

/** Runs in the page. */
async function buildGraph({ source, target, nodeCount }) {
  const { default: Graph } = await import('/graphology.js');
  globalThis.graph = new Graph({ type: 'undirected' });
  for (let node = 0; node < nodeCount; node++) globalThis.graph.addNode(node);
  source.forEach((from, edge) => globalThis.graph.mergeEdge(from, target[edge]));
}

/** Runs in the page. */
async function timeFirstResult(script) {
  const start = performance.now();
  const { default: louvain } = await import(script);
  await louvain(globalThis.graph);
  return performance.now() - start;
}

/** A context of its own has a fresh process, and no cache of files or of compiled code. */
async function timeInFreshPage(browser, url, graph, script) {
  const context = await browser.createBrowserContext();
  try {
    const { page } = await openPage(context, url);
    await page.evaluate(buildGraph, graph);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    return await page.evaluate(timeFirstResult, script);
  } finally {
    await context.close();
  }
}

async function measure(browser, url, name, pageCount) {
  const graph = loadGraph(name);
  const plain = { ...graph, source: [...graph.source], target: [...graph.target] };
  const times = { peer: [], dropIn: [], worker: [] };
  for (let turn = 0; turn < pageCount; turn++) {
    for (const [key, list] of Object.entries(times)) {
      list.push(await timeInFreshPage(browser, url, plain, `/${key}.js`));
    }
  }
  const [peer, dropIn, worker] = Object.values(times).map(median);
  const ratios = { dropInRatio: dropIn / peer, workerRatio: worker / peer };
  return { ...describeGraph(name, graph), peer, dropIn, worker, ...ratios };
}

export default async function* ({ graphs, runs }) {
  const files = { '/index.html': BLANK_PAGE, '/graphology.js': await bundle('graphology') };
  for (const [key, name] of Object.entries(PACKAGES)) files[`/${key}.js`] = await bundle(name);
  const names = graphs ?? [
    realOr('karate', 'star-78'),
    realOr('email-urv', 'planted-5k'),
    realOr('ca-HepTh', 'planted-25k'),
  ];
  const pageCount = PAGES_A_RUN * runs;
  const server = await serve(root, { files });
  const browser = await launchBrowser();
  try {
    const rows = [];
    for (const name of names) rows.push(await measure(browser, server.url, name, pageCount));
    yield {
      id: 'arrival',
      title: 'From the import to the first result, in a page',
      note: `Medians of ${pageCount} fresh pages of ${await browser.version()}, which fetch a minified bundle over loopback.`,
      columns: {
        ...graphColumns,
        peer: ['graphology-communities-louvain, ms', amount],
        dropIn: ['drop-in, ms', amount],
        dropInRatio: ['over the peer', ratio],
        worker: ['in a worker, ms', amount],
        workerRatio: ['over the peer', ratio],
      },
      rows,
    };
  } finally {
    await browser.close();
    server.close();
  }
}
