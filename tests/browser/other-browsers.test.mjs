// The built explorer and timeline in Firefox and in WebKit, Safari's engine.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build } from 'vite';
import { launchBrowser, openPage } from '../support/browser.mjs';
import { dropFile } from '../support/page-actions.mjs';
import { root, temporaryFolder } from '../support/processes.mjs';
import { BLANK_PAGE, serve } from '../support/server.mjs';
import { runInWebKit } from '../support/webkit.mjs';

const folder = temporaryFolder();

before(async () => {
  for (const page of ['explorer', 'timeline']) {
    const options = { base: './', logLevel: 'error', build: { outDir: join(folder, page) } };
    await build({ root: join(root, 'examples', page), ...options });
  }
});

/** Runs in the browser. In each page, it cures a file that fails, and finds a node in it. */
async function usePages(drop) {
  const until = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 50));
  };
  async function use(page, table, columns, selectors) {
    const frame = Object.assign(document.createElement('iframe'), {
      src: `/${page}/`,
      width: 1100,
      height: 700,
    });
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    const seen = [];
    frame.contentWindow.addEventListener('error', ({ message }) => seen.push(message));
    const one = (selector) => frame.contentDocument.querySelector(selector);
    const settled = () => until(() => one('#status').hidden && !one('[aria-busy]'));
    await settled();
    seen.push(one('#error-text').textContent);
    drop(frame.contentDocument, 'calls.csv', table);
    await settled();
    for (const [name, value] of Object.entries(columns))
      Object.assign(one(`#error [name=${name}]`), { value }).dispatchEvent(new Event('change'));
    one('#error .primary').click();
    one('#find').value = 'dee';
    one('#finder').requestSubmit();
    await settled();
    seen.push(...selectors.map((selector) => one(selector).textContent));
    frame.remove();
    return seen;
  }
  return {
    explorer: await use(
      'explorer',
      'who,whom,x,y\nann,bob,1,2\ncy,dee,3,4\n',
      { source: 'who', target: 'whom' },
      ['#size', '#caption'],
    ),
    timeline: await use(
      'timeline',
      'from,to,wave\nann,bob,1\ncy,dee,1\ncy,dee,3\n',
      { layer: 'wave' },
      ['#summary', '.gap', '.found'],
    ),
  };
}

const action = `() => (${usePages})(${dropFile})`;
const EXPECTED = {
  explorer: ['', '4 nodes, 2 edges', 'dee is in community 1.'],
  timeline: [
    '',
    'calls.csv: 3 slices, 1 of them empty, 2 communities in all',
    'No edges in 2',
    'dee',
  ],
};

test('both pages work in Firefox', async (t) => {
  const site = await serve(folder, { files: { '/index.html': BLANK_PAGE } });
  t.after(() => site.close());
  const browser = await launchBrowser('firefox');
  t.after(() => browser.close());
  const { page } = await openPage(browser, site.url);
  assert.deepEqual(await page.evaluate(`(${action})()`), EXPECTED);
});

const onLinux = { skip: process.platform !== 'linux' && 'WebKitGTK is for Linux' };
test('both pages work in WebKit', onLinux, async () => {
  assert.deepEqual(await runInWebKit(folder, action, {}), EXPECTED);
});
