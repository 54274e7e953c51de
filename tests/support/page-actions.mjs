// What the tests of the explorer and of the timeline both do.
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** Runs in the page. */
export function dropFile(document, name, text) {
  const drop = new Event('drop', { bubbles: true });
  document.body.dispatchEvent(
    Object.assign(drop, { dataTransfer: { files: [new File([text], name)] } }),
  );
}

/** The texts of a list, once the file's columns have come. */
export async function choicesOf(page, selector) {
  const list = await page.waitForSelector(selector);
  await page.waitForFunction((select) => !select.closest('[aria-busy]'), { polling: 50 }, list);
  return list.evaluate((select) => Array.from(select.options, ({ text }) => text));
}

/** Clicks a button, and gives the text of the file that it saves as `path`. */
export async function downloadFrom(page, button, path) {
  const session = await page.browser().target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: dirname(path),
  });
  await page.click(button);
  const isSaved = () => statSync(path, { throwIfNoEntry: false })?.size > 0;
  for (let tries = 0; tries < 1200 && !isSaved(); tries++) await pause(100);
  return readFileSync(path, 'utf8');
}
