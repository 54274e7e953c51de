// The page of a live graph in real Chromium.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { openExample } from '../support/example-page.mjs';
import { findColour } from '../support/explorer.mjs';
import { cliqueOn, namesOf } from '../support/plain-live.mjs';
import { temporaryFolder } from '../support/processes.mjs';

/** The first two of the palette. */
const COLOURS = ['rgb(47, 111, 222)', 'rgb(242, 138, 30)'];
let browser;
let ui;

before(async () => {
  browser = await launchBrowser();
  ui = await openExample(browser, 'live');
});
afterEach(() => assert.deepEqual(ui.errors.splice(0), []));
after(async () => {
  await browser?.close();
  await ui?.close();
});

const text = (selector) => ui.page.$eval(selector, (found) => found.textContent);
const shows = (selector, pattern) =>
  ui.page.waitForFunction(
    (where, source) => new RegExp(source).test(document.querySelector(where).textContent),
    { polling: 50 },
    selector,
    pattern.source,
  );

async function upload(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  await (await ui.page.$('#file')).uploadFile(path);
}

async function toggle(...names) {
  await ui.page.$$eval(
    '#by-hand input',
    (inputs, values) => inputs.forEach((input, i) => (input.value = values[i])),
    names,
  );
  await ui.page.click('#by-hand button');
}

test('it plays the sample, with the time of each update, until it is paused', async () => {
  await shows('#status', /day 8/);
  const quality = await text('#quality');
  await shows('#quality', new RegExp(`^(?!${quality})`));
  await ui.page.click('#play');
  assert.deepEqual(
    [await text('#play'), await text('#count'), await text('#error')],
    ['Play', '8', ''],
  );
  assert.match(await text('#duration'), /^[\d.]+ m?s$/);
  await ui.slide('#resolution', 1);
  await shows('#count', /^\d\d/);
  await ui.slide('#resolution', 0);
  await shows('#count', /^8$/);
});

test('a table plays to its end in the order of its times, and its names stay text', async () => {
  // One clique at first, and two in the end.
  const early = cliqueOn(namesOf('old', 4)).flatMap((edge) => [edge, edge]);
  const late = [...cliqueOn(namesOf('<b>', 4)), ...cliqueOn(namesOf('c', 4))];
  const rows = [
    ...late.map((edge) => [...edge, '2024-06-01']),
    ...early.map((edge) => [...edge, '2024-01-01']),
  ];
  await upload(
    'calls.csv',
    ['when;from;to', ...rows.map(([a, b, time]) => `${time};${a};${b}`)].join('\n'),
  );
  await ui.page.waitForSelector('#play:disabled');
  assert.match(await text('#status'), /^calls.csv: the 12 latest edges up to 2024-06-01/);
  assert.deepEqual(await Promise.all(['#nodes', '#edges', '#count'].map(text)), ['8', '12', '2']);

  await toggle('<b>0', 'guest');
  await shows('#nodes', /9/);
  assert.equal(await text('#edited'), '<b>0 and guest are now joined.');
  assert.deepEqual([await text('#coloured'), await text('#count')], ['1', '2']);
  await toggle('guest', '<b>0');
  await shows('#count', /3/);
});

test('two clicks join two nodes', async () => {
  await upload('pairs.txt', 'a b 1\nc d 2\na b 3\nc d 4\n');
  await shows('#status', /^pairs.txt.* 4\./);
  for (const [click, colour] of COLOURS.entries()) {
    // A click misses while the layout still moves the node.
    for (
      let tries = 0;
      !(await text('#edited')).includes(['Now click', 'joined'][click]);
      tries++
    ) {
      assert.ok(tries < 200, `no click on ${colour} had an effect`);
      const [point, again] = [await findColour(ui.page, colour), await findColour(ui.page, colour)];
      if (point && point.x === again?.x && point.y === again.y)
        await ui.page.mouse.click(point.x, point.y + 1);
    }
  }
  await shows('#edges', /^3$/);
});

test('a table that cannot be played says why, and leaves the stream on show', async () => {
  await upload('vague.csv', 'from,to,date,step\na,b,03/04/2024,1\nb,c,05/04/2024,2\n');
  await shows('#error', /vague.csv.*"03\/04\/2024" under "date"/);
  assert.match(await text('#status'), /^pairs.txt/);
  await ui.page.select('#time', 'step');
  await shows('#status', /^vague.csv/);
  await upload('narrow.csv', 'a,b\nb,c\n');
  await shows('#error', /three columns/);
});
