// Serves the timeline page as examples/README.md says, and uses it as a person would.
import { join } from 'node:path';
import { createServer } from 'vite';
import { openPage } from './browser.mjs';
import { root, temporaryFolder } from './processes.mjs';

export async function openTimeline(browser) {
  const vite = await createServer({
    root: join(root, 'examples/timeline'),
    cacheDir: temporaryFolder(),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await vite.listen();
  const { page, errors } = await openPage(browser, 'about:blank');
  page.setDefaultTimeout(180_000);
  await page.setViewport({ width: 1180, height: 640 });
  await page.goto(vite.resolvedUrls.local[0]);
  await page.waitForSelector('.bar');
  return {
    page,
    errors,
    close: () => vite.close(),
    settled: () =>
      page.waitForFunction(() => !document.querySelector('#status').textContent.endsWith('…')),
    slideTo: (slice) =>
      page.$eval(
        '#slice',
        (slider, value) => Object.assign(slider, { value }).dispatchEvent(new Event('input')),
        slice,
      ),
  };
}
