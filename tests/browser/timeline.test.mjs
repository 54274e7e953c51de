// The timeline page in real Chromium.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { temporaryFolder } from '../support/processes.mjs';
import { openTimeline } from '../support/timeline.mjs';

let browser;
let ui;

before(async () => {
  browser = await launchBrowser();
  ui = await openTimeline(browser);
});
afterEach(() => assert.deepEqual(ui.errors.splice(0), []));
after(async () => {
  await browser?.close();
  await ui?.close();
});

const texts = (selector) => ui.page.$$eval(selector, (all) => all.map((one) => one.textContent));
const colours = async () =>
  Object.fromEntries(
    await ui.page.$$eval('circle', (all) =>
      all.map((dot) => [dot.textContent, dot.getAttribute('fill')]),
    ),
  );

async function upload(name, text) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, text);
  await (await ui.page.$('#file')).uploadFile(path);
  await ui.settled();
}

test('in the sample one band splits and two merge, and colours stay from slice to slice', async () => {
  const bars = await texts('.bar');
  const barsIn = (year) => bars.filter((title) => title.startsWith(year)).length;
  assert.deepEqual([2018, 2021, 2023].map(barsIn), [4, 5, 4]);
  const first = await colours();
  await ui.slideTo(3);
  assert.deepEqual(await texts('#slice-title'), ['2021: 5 communities of 120 nodes']);
  const split = await colours();
  assert.deepEqual([split.p0, split.p60], [first.p0, first.p60]);
  assert.deepEqual([first.p40 === first.p0, split.p40 === split.p0], [true, false]);
});

test("a table of one's own opens, with its names as text and with slices that share no node", async () => {
  const markup = '<img src=x onerror=console.error(1)>';
  await upload('mine.csv', `Month,from,to\n2024-02,c,d\n2024-01,${markup},b\n2024-03,c,d\n`);
  assert.deepEqual(await texts('#status, #error'), [
    'mine.csv: 3 slices, 2 communities in all',
    '',
  ]);
  assert.deepEqual(await texts('#bands text'), ['2024-01', '2024-02', '2024-03']);
  assert.equal((await ui.page.$$('.flow')).length, 1);
  await ui.slideTo(0);
  assert.deepEqual(Object.keys(await colours()), [markup, 'b']);
});

test('a time column that cannot be guessed is asked for', async () => {
  await upload('other.csv', 'source,target,wave\na,b,1\n');
  assert.match((await texts('#error'))[0], /Time column must name.*"wave"/);
  await ui.page.type('#column', 'wave\n');
  await ui.settled();
  assert.deepEqual(await texts('#status, #error'), ['other.csv: 1 slice, 1 community in all', '']);
});
