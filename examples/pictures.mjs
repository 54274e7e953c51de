// npm run pictures: photographs the built explorer and the other two pages for the manual.
import { writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import UPNG from 'upng-js';
import { launchBrowser } from '../tests/support/browser.mjs';
import { openExample } from '../tests/support/example-page.mjs';
import { openExplorer } from '../tests/support/explorer.mjs';
import { openTimeline } from '../tests/support/timeline.mjs';

async function photograph(page, name) {
  await page.evaluate(() => document.activeElement.blur());
  const picture = UPNG.decode(await page.screenshot());
  // With 256 colours the file is less than half as large.
  const small = UPNG.encode(UPNG.toRGBA8(picture), picture.width, picture.height, 256);
  writeFileSync(new URL(`../docs/${name}.png`, import.meta.url), new Uint8Array(small));
  console.log(`Wrote docs/${name}.png.`);
}

const browser = await launchBrowser();
try {
  const explorer = await openExplorer(
    browser,
    new URL('explorer/dist/index.html', import.meta.url).href,
  );
  await explorer.page.waitForSelector('#profile .steps');
  // The first run also compiles the core, so the picture shows a later one.
  await explorer.enter('#seed', '1');
  await explorer.enter('#seed', '0');
  await explorer.page.waitForSelector('#profile .steps');
  await photograph(explorer.page, 'explorer');

  const timeline = await openTimeline(browser);
  await timeline.page.setViewport({ width: 1180, height: 860 });
  await timeline.slideTo(3);
  await timeline.page.click('#legend button:nth-child(2)');
  await pause(4000);
  await photograph(timeline.page, 'timeline');
  await timeline.page.close();
  await timeline.close();

  const live = await openExample(browser, 'live');
  await live.page.waitForFunction(() =>
    /day 9/.test(document.querySelector('#status').textContent),
  );
  await photograph(live.page, 'live');
  await live.close();
} finally {
  await browser.close();
}
