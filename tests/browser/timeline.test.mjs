// The timeline page in real Chromium.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { leidenTemporal } from 'communities-wasm';
import { readLayers, toCsv } from 'communities-wasm/io';
import { launchBrowser } from '../support/browser.mjs';
import { choicesOf, downloadFrom, dropFile } from '../support/page-actions.mjs';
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

const valueOf = (selector) => ui.page.$eval(selector, ({ value }) => value);

async function choose(selector, value) {
  await ui.page.select(selector, value);
  await ui.settled();
}

async function enter(selector, text) {
  await ui.page.$eval(selector, (input) => (input.focus(), input.select()));
  await ui.page.keyboard.press('Backspace');
  await ui.page.keyboard.type(`${text}\n`);
  await ui.settled();
}

/** Clicks what has this text, or this title in the drawing. */
const pick = (selector, text) =>
  ui.page.$$eval(
    selector,
    (all, wanted) =>
      all.find((one) => one.textContent.includes(wanted)).dispatchEvent(new MouseEvent('click')),
    text,
  );

/** Triangles t0, t1 and so on, whose edges all have this time. */
const teamsAt = (time, count) =>
  Array.from({ length: count }, (_, i) =>
    ['ab', 'bc', 'ca'].map(([x, y]) => `t${i}${x},t${i}${y},${time}`),
  ).flat();
const table = (rows) => ['from,to,time', ...rows].join('\n');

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

test('a band tells who is in it, a ribbon who moved, and a search where a node has been', async () => {
  const people = (from, to) => Array.from({ length: to - from }, (_, i) => `p${from + i}`).sort();
  await pick('.bar', '2021, Community');
  const [, size] = /^Community \d in 2021: (\d+) nodes$/.exec((await texts('#details h2'))[0]);
  assert.equal((await texts('#names li')).length, Number(size));

  await pick('.flow', '2023 to 2024: 8 nodes from');
  assert.match(
    (await texts('#details h2'))[0],
    /^8 nodes moved from Community \d to Community \d$/,
  );
  assert.deepEqual((await texts('#names li')).sort(), people(48, 56));
  await pick('#links button', 'in 2024');
  assert.deepEqual((await texts('#names li')).sort(), [...people(0, 28), ...people(48, 56)].sort());
  await pick('#links button', '8 came from');
  assert.deepEqual((await texts('#names li')).sort(), people(48, 56));

  await enter('#find', 'P50');
  const stays = await texts('#links button');
  assert.deepEqual(
    stays.map((stay) => stay.split(':')[0]),
    ['2018 to 2023', '2024 to 2025'],
  );
  assert.deepEqual(await texts('circle.found'), ['p50']);
});

test("a table of one's own opens, with its names as text and with slices that share no node", async () => {
  const markup = '<img src=x onerror=console.error(1)>';
  await upload('mine.csv', `Month,from,to\n2024-02,c,d\n2024-01,${markup},b\n2024-03,c,d\n`);
  assert.deepEqual(await texts('#error-text, #summary'), [
    '',
    'mine.csv: 3 slices, 2 communities in all',
  ]);
  assert.deepEqual(await texts('#bands text'), ['2024-01', '2024-02', '2024-03']);
  assert.equal((await ui.page.$$('.flow')).length, 1);
  await ui.slideTo(0);
  assert.deepEqual(Object.keys(await colours()), [markup, 'b']);
  await pick('#legend button', 'Community');
  assert.deepEqual(await texts('#names li'), [markup, 'b']);
});

test("a log is cut into periods, shows its gaps, and downloads as the library's result", async () => {
  const days = Array.from(
    { length: 500 },
    (_, day) => new Date(Date.UTC(2022, 0, 1 + day, 9, day % 60)),
  );
  const busy = days.filter((day) => day.getUTCMonth() !== 6 && day.getUTCMonth() !== 7);
  const log = table(busy.flatMap((day) => teamsAt(day.toISOString(), 2)));
  await upload('log.csv', log);
  assert.deepEqual([await valueOf('#column'), await valueOf('#period')], ['time', 'month']);
  assert.deepEqual(await texts('#summary'), [
    'log.csv: 17 slices, 2 of them empty, 2 communities in all',
  ]);
  assert.deepEqual(await texts('.gap'), ['No edges from 2022-07 to 2022-08']);
  await ui.slideTo(6);
  assert.deepEqual(await texts('#slice-title'), ['2022-07: no edges']);

  await ui.page.click('#bridge');
  await ui.settled();
  assert.match((await texts('#summary'))[0], /4 communities in all/);
  await ui.page.click('#bridge');
  await choose('#period', 'quarter');
  const read = readLayers(log, { layer: 'time', every: 'quarter' });
  assert.equal(
    await downloadFrom(ui.page, '#download', join(temporaryFolder(), 'log-communities.csv')),
    toCsv(read, leidenTemporal(read.layers, { bridge: true })),
  );
});

test('of many teams the same twenty are bands throughout, and the others are one', async () => {
  // The guests make other teams the largest in each year.
  const guests = (year) =>
    [0, 1, 2].map((i) => `t${(9 * year + i) % 30}a,guest${year}${i},${year}`);
  await upload(
    'teams.csv',
    table([2020, 2021, 2022].flatMap((year) => [...teamsAt(year, 30), ...guests(year)])),
  );
  const bars = await texts('.bar');
  const bandsIn = (year) =>
    bars.filter((bar) => bar.startsWith(year)).map((bar) => /, (.*):/.exec(bar)[1]);
  assert.equal(bandsIn(2020).length, 21);
  assert.equal(bandsIn(2020).at(-1), 'Smaller communities');
  assert.deepEqual([bandsIn(2021), bandsIn(2022)], [bandsIn(2020), bandsIn(2020)]);
  await pick('#legend button', 'Smaller communities: 30');
  assert.equal(
    (await texts('#names li')).filter((name) => /^t\d+[abc] in \d+$/.test(name)).length,
    30,
  );
});

test('the hours of a week have whole labels, and ribbons that keep between their slices', async () => {
  const hours = Array.from({ length: 168 }, (_, hour) => Date.UTC(2024, 2, 4, hour, 30) / 1000);
  await upload('week.csv', table(hours.flatMap((hour) => teamsAt(hour, 3))));
  assert.equal(await valueOf('#period'), 'day');
  await choose('#period', 'hour');
  const labels = await texts('#bands text');
  assert.ok(labels.length > 2 && new Set(labels).size === labels.length);
  assert.equal(labels[0], '2024-03-04 00:00');
  const widthsOf = (selector) =>
    ui.page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().width));
  const [[whole], ribbons] = [await widthsOf('#bands'), await widthsOf('.flow')];
  assert.equal(ribbons.length, 3 * 167);
  assert.ok(Math.max(...ribbons) < whole / 168);
});

test('a time column that cannot be guessed is asked for, and the controls stay with the file on show', async () => {
  await upload('shown.csv', table([2020, 2021].flatMap((year) => teamsAt(year, 1))));
  await upload('other.csv', 'source,target,wave\na,b,1\n');
  assert.match((await texts('#error-text'))[0], /^Could not read other\.csv\. “Time column” must/);
  assert.equal((await choicesOf(ui.page, '#column')).at(-1), 'time (2020, …)');
  await enter('#coupling', '0');
  assert.deepEqual(await texts('#summary'), ['shown.csv: 2 slices, 2 communities in all']);

  await upload('other.csv', 'source,target,wave\na,b,1\n');
  assert.equal((await choicesOf(ui.page, '#error [name=layer]')).at(-1), 'wave (1, …)');
  await ui.page.select('#error [name=layer]', 'wave');
  await ui.page.click('#error .primary');
  await ui.settled();
  assert.deepEqual(await texts('#error-text, #summary'), [
    '',
    'other.csv: 1 slice, 1 community in all',
  ]);
});

test('a missing time is named, and negative weights can be left out', async () => {
  await upload('gap.csv', 'source,target,time\na,b,2020\nb,c,\n');
  assert.match((await texts('#error-text'))[0], /On line 3, an edge has no time\./);
  await upload('votes.csv', 'Caller,Callee,Date,weight\na,b,2024-01-01,1\nb,c,2024-01-02,-1\n');
  assert.match((await texts('#error-text'))[0], /negative weights.*“Weight”/);
  await choicesOf(ui.page, '#error [name=weight]');
  await ui.page.select('#error [name=weight]', 'none');
  await ui.page.click('#error .primary');
  await ui.settled();
  assert.match((await texts('#summary'))[0], /^votes\.csv: 2 slices/);
});

test('an empty Coupling is marked, and holds up no file', async () => {
  await enter('#coupling', '2');
  await enter('#coupling', '');
  await upload('next.csv', table(teamsAt(2020, 1)));
  assert.deepEqual(await texts('#coupling-fault, #summary'), [
    'Coupling must be a number from 0. The result on show is for 2.',
    'next.csv: 1 slice, 1 community in all',
  ]);
});

test('reading can be cancelled, and is not dropped by a change of Coupling', async () => {
  const drop = `(${dropFile})(document, 'late.csv', ${JSON.stringify(table(teamsAt(2020, 2)))});`;
  const status = await ui.page.evaluate(`${drop} document.querySelector('#cancel').click();
    document.querySelector('#status-text').textContent`);
  await ui.settled();
  assert.equal(status, 'Reading late.csv');
  assert.match((await texts('#summary'))[0], /^next\.csv/);

  await ui.page.evaluate(`${drop}
    Object.assign(document.querySelector('#coupling'), { value: 3 }).dispatchEvent(new Event('change'));`);
  await ui.settled();
  assert.match((await texts('#summary'))[0], /^late\.csv/);
  assert.equal(await valueOf('#coupling'), '3');
});
