// Serves a page of examples/ as its README says, and opens it.
import { join } from 'node:path';
import { createServer } from 'vite';
import { openPage } from './browser.mjs';
import { root, temporaryFolder } from './processes.mjs';

export async function openExample(browser, folder) {
  const vite = await createServer({
    root: join(root, 'examples', folder),
    cacheDir: temporaryFolder(),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await vite.listen();
  const { page, errors } = await openPage(browser, 'about:blank');
  page.setDefaultTimeout(180_000);
  await page.setViewport({ width: 1180, height: 640 });
  await page.goto(vite.resolvedUrls.local[0]);
  return {
    page,
    errors,
    close: () => vite.close(),
    slide: (selector, position) =>
      page.$eval(
        selector,
        (slider, value) => Object.assign(slider, { value }).dispatchEvent(new Event('input')),
        position,
      ),
  };
}
