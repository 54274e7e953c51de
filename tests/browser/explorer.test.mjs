// The built explorer in real Chromium. The tests share one page, since starting WebGL is slow.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { sample, workbook } from '../support/packed-files.mjs';
import * as library from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import { csvParseRows } from 'd3-dsv';
import { build } from 'vite';
import { launchBrowser } from '../support/browser.mjs';
import { choicesOf, downloadFrom, dropFile } from '../support/page-actions.mjs';
import { findColour, openExplorer, readMiserables } from '../support/explorer.mjs';
import { root, temporaryFolder } from '../support/processes.mjs';
import { serve } from '../support/server.mjs';

const folder = temporaryFolder();
const miserables = library.fromNodeLink(readMiserables());
let browser;
let site;
let ui;

before(async () => {
  const outDir = join(folder, 'any/folder');
  await build({ root: join(root, 'examples/explorer'), logLevel: 'error', build: { outDir } });
  site = await serve(folder);
  browser = await launchBrowser();
  ui = await openExplorer(browser, `${site.url}/any/folder/`, { width: 1100, height: 720 });
});

afterEach(() => assert.deepEqual(ui.errors.splice(0), []));

after(async () => {
  site?.close();
  await browser?.close();
});

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const rows = () =>
  ui.page.$$eval('#list li', (items) =>
    items.map((item) => ({
      title: item.querySelector('.title').textContent,
      size: parseInt(item.querySelector('.amount').textContent.replaceAll(',', '')),
      hubs: item.querySelector('.detail').textContent,
      colour: getComputedStyle(item.querySelector('.bar')).backgroundColor,
    })),
  );

async function assertShows({ count, modularity, sizes }) {
  assert.deepEqual(await ui.texts('#count, #modularity'), [String(count), modularity.toFixed(4)]);
  assert.deepEqual(
    (await rows()).map(({ size }) => size),
    [...sizes].slice(0, 50),
  );
}

async function clickOnColour(colour) {
  const point = await findColour(ui.page, colour);
  assert.ok(point, `nothing is drawn in ${colour}`);
  await ui.page.mouse.click(point.x, point.y);
}

const download = (button, name) => downloadFrom(ui.page, button, join(folder, name));

test('it opens on a real network, clustered, coloured and credited', async () => {
  assert.match(await ui.text('#size'), /^305 nodes/);
  assert.match(await ui.text('#credit'), /Bureau of Transportation Statistics/);
  assert.match(await ui.text('#modularity'), /^0\.(29|3\d)\d\d$/);
  assert.match(await ui.text('#time'), /^[\d.]+ m?s$/);
  const listed = await rows();
  assert.equal(new Set(listed.map(({ colour }) => colour)).size, Number(await ui.text('#count')));
  assert.ok(listed.some(({ hubs }) => hubs.startsWith('Atlanta (ATL)')));
  assert.ok(await findColour(ui.page, listed[1].colour));
  assert.equal(await ui.page.$eval('#ari', (figure) => figure.checkVisibility()), false);
  await ui.page.waitForSelector('#profile .plateau');
});

test("each control gives the library's own result, scored against the truth", async () => {
  await ui.choose('#sample', 'Flare class imports');
  assert.equal(await ui.text('#size'), '220 nodes, 764 directed edges');
  await ui.choose('#sample', 'Les Misérables');
  const result = library.leiden(miserables);
  await assertShows(result);
  const truth = readMiserables().nodes.map(({ group }) => group);
  const { ari, nmi } = library.compare(result.membership, truth);
  assert.deepEqual(await ui.texts('#ari, #nmi'), [ari.toFixed(3), nmi.toFixed(3)]);

  await ui.choose('#algorithm', 'labelPropagation');
  await ui.enter('#seed', '7');
  await assertShows(library.labelPropagation(miserables, { seed: 7 }));
  await ui.choose('#algorithm', 'louvain');
  await ui.choose('#objective', 'cpm');
  await ui.enter('#resolution', '0.75');
  await assertShows(library.louvain(miserables, { objective: 'cpm', resolution: 0.75, seed: 7 }));
  await ui.choose('#objective', 'surprise');
  await assertShows(library.louvain(miserables, { objective: 'surprise', seed: 7 }));
  assert.deepEqual(await ui.texts(':is(#algorithm, #objective) option:disabled'), [
    'Girvan–Newman (no weights)',
    'Significance (no weights)',
  ]);
});

test("the map equation, a fitted resolution and a count give the library's results", async () => {
  await ui.choose('#sample', 'Les Misérables');
  await ui.choose('#scale', 'auto');
  const fitted = library.leiden(miserables, { resolution: 'auto' });
  await assertShows(fitted);
  assert.equal(await ui.value('#resolution'), fitted.resolution.toPrecision(3));
  await ui.choose('#scale', 'count');
  await ui.enter('#wanted', '3');
  await assertShows(library.leiden(miserables, { count: 3 }));
  await ui.enter('#wanted', '100');
  assert.match(await ui.text('#error-text'), /^“Number” is 100.*77 nodes/);
  await ui.choose('#algorithm', 'walktrap');
  await assertShows(library.walktrap(miserables, { count: 3 }));
  await ui.choose('#algorithm', 'leiden');
  await ui.choose('#objective', 'mapEquation');
  const mapped = library.leiden(miserables, { objective: 'mapEquation' });
  await assertShows(mapped);
  assert.deepEqual(await ui.texts('#score-name, #score'), [
    'Code length, bits',
    (-mapped.quality).toFixed(4),
  ]);
});

test('an invalid number is marked, and says which one the result is for', async () => {
  await ui.choose('#sample', 'Les Misérables');
  const isMarked = (field) => ui.page.$eval(field, (input) => input.ariaInvalid === 'true');
  await ui.enter('#seed', '1.5');
  await ui.enter('#resolution', '-1');
  assert.deepEqual([await isMarked('#seed'), await isMarked('#resolution')], [true, true]);
  assert.match(await ui.text('#seed-fault'), /whole number.* is for 0\.$/);
  assert.match(await ui.text('#resolution-fault'), /is for 1\.$/);
  await ui.enter('#resolution', '2');
  await assertShows(library.leiden(miserables, { resolution: 2 }));
  assert.deepEqual([await ui.value('#seed'), await isMarked('#seed')], ['0', false]);
  assert.deepEqual(await ui.texts('.fault'), ['', '', '']);
});

test("annealing and the spectral method give the library's results", async () => {
  await ui.choose('#sample', 'Les Misérables');
  await ui.choose('#objective', 'surprise');
  await ui.choose('#algorithm', 'simulatedAnnealing');
  assert.equal(await ui.value('#objective'), 'modularity');
  await ui.enter('#resolution', '2');
  await assertShows(library.simulatedAnnealing(miserables, { resolution: 2 }));
  await ui.choose('#scale', 'count');
  await ui.enter('#wanted', '3');
  await assertShows(library.simulatedAnnealing(miserables, { resolution: 2, count: 3 }));
  await ui.choose('#algorithm', 'leadingEigenvector');
  await assertShows(library.leadingEigenvector(miserables, { count: 3 }));
});

test('a count sets stray pairs aside, in grey', async () => {
  const { source, target } = library.ringOfCliques({ cliques: 6, size: 8 });
  const lines = Array.from(source, (node, i) => `n${node} n${target[i]}`);
  await ui.upload(file('strays.txt', [...lines, 'a b', 'c d', 'e f'].join('\n')));
  await ui.choose('#scale', 'count');
  await ui.enter('#wanted', '2');
  assert.deepEqual(await ui.texts('#count, #strays'), ['2', '3']);
  const listed = await rows();
  assert.deepEqual(
    listed.map(({ size }) => size),
    [24, 24, 2, 2, 2],
  );
  const isGrey = ({ colour }) => new Set(colour.match(/\d+/g)).size === 1;
  assert.deepEqual(listed.map(isGrey), [false, false, true, true, true]);
  assert.ok(await findColour(ui.page, listed[2].colour));
});

test('where runs do not agree, nodes fade and a warning shows', async () => {
  const { source, target } = library.plantedPartition({
    nodeCount: 150,
    communitySize: 150,
    degree: 10,
    mixing: 0,
  });
  await ui.upload(
    file('random.txt', Array.from(source, (node, i) => `${node} ${target[i]}`).join('\n')),
  );
  const [{ colour }] = await rows();
  assert.ok(await findColour(ui.page, colour));
  await ui.click('#fade');
  assert.match(await ui.text('#doubt'), /Do not rely/);
  assert.ok(Number(await ui.text('#agreement')) < 0.5);
  assert.equal(await findColour(ui.page, colour), null);
  await ui.click('#fade');
  assert.equal(await ui.text('#doubt'), '');
});

test('a node is found by a part of its name', async () => {
  await ui.choose('#sample', 'Les Misérables');
  const label = library.leiden(miserables).membership[miserables.ids.indexOf('Gavroche')];
  await ui.enter('#find', 'gavroch');
  assert.equal(await ui.text('#caption'), `Gavroche is in community ${label}.`);
  assert.deepEqual(await ui.texts('[aria-pressed=true] .title'), [`Community ${label}`]);
  await ui.enter('#find', 'nobody');
  assert.match(await ui.page.$eval('#find', (input) => input.validationMessage), /No node/);
});

test('an exact name comes first, and asking again reaches the other matches', async () => {
  const labels = ['René', 'Rene', 'Ann', 'Ann'];
  const nodes = labels.flatMap((label, i) => [{ id: `n${i}`, label }, { id: `m${i}` }]);
  const links = labels.map((_, i) => ({ source: `n${i}`, target: `m${i}` }));
  await ui.upload(file('twins.json', JSON.stringify({ nodes, links })));
  await ui.enter('#find', 'Rene');
  assert.match(await ui.text('#caption'), /^Rene is in community 1\. This is match 1 of 2/);
  await ui.enter('#find', 'Ann');
  assert.match(await ui.text('#caption'), /^Ann \(id n2\) is in community 2\./);
  await ui.page.keyboard.press('Enter');
  await ui.settled();
  assert.match(await ui.text('#caption'), /^Ann \(id n3\) is in community 3\./);
  assert.deepEqual(await ui.texts('[aria-pressed=true] .title'), ['Community 3']);
});

test('a node is marked though its community is too small to be drawn', async () => {
  const pairs = Array.from({ length: 2050 }, (_, i) => `a${i} b${i}`);
  await ui.upload(file('pairs.txt', pairs.join('\n')));
  await ui.enter('#find', 'b2040');
  assert.deepEqual(await ui.texts('#trail li'), ['pairs.txt', 'Community 2040']);
  assert.deepEqual(await ui.texts('[aria-pressed=true] .title'), ['b2040']);
});

test('a search waits for the file that is being read', async () => {
  await ui.page.evaluate(`(${dropFile})(document, 'late.txt', 'ann bob\\ncy dee\\n');
    document.querySelector('#find').value = 'dee';
    document.querySelector('#finder').requestSubmit();`);
  await ui.settled();
  assert.deepEqual(await ui.texts('#trail, #caption'), ['late.txt', 'dee is in community 1.']);
});

test('the slider reclusters while it is dragged, and communities keep their colours', async () => {
  // Cliques a and b are one community up to resolution 1.12. The others never change.
  const clique = ([name, size]) =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: i }, (_, j) => `${name}${i} ${name}${j}`),
    ).flat();
  const rungs = Array.from({ length: 6 }, (_, i) => `a${i} b${i}`);
  const cliques = Object.entries({ a: 6, b: 6, c: 9, d: 8, e: 7 }).flatMap(clique);
  await ui.upload(file('cliques.txt', [...cliques, ...rungs].join('\n')));
  const [joined, ...others] = await rows();
  assert.deepEqual(
    [joined, ...others].map(({ size }) => size),
    [12, 9, 8, 7],
  );

  const slider = await ui.page.$('#slider');
  await slider.scrollIntoView();
  const { x, y, width, height } = await slider.boundingBox();
  await ui.page.mouse.move(x + width / 2, y + height / 2);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x + width * 0.62, y + height / 2, { steps: 8 });
  await ui.settled();
  const split = await rows();
  await ui.page.mouse.up();
  assert.ok(Number(await ui.value('#resolution')) > 1.5);
  assert.deepEqual(
    split.map(({ size }) => size),
    [9, 8, 7, 6, 6],
  );
  const colours = split.map(({ colour }) => colour);
  assert.deepEqual(
    colours.slice(0, 4),
    [...others, joined].map(({ colour }) => colour),
  );
  assert.equal(new Set(colours).size, 5);

  // Far to the right the cliques fall apart, and their colours would be lost by the way back.
  const resolution = await ui.value('#resolution');
  for (const value of ['50', '0', resolution]) await ui.enter('#resolution', value);
  assert.deepEqual(await rows(), split);
});

test('selecting a community, by keyboard or in the drawing, fades the others', async () => {
  await ui.choose('#sample', 'Les Misérables');
  const [first, second] = await rows();
  await ui.page.focus('#list .select');
  await ui.page.keyboard.press('Enter');
  assert.deepEqual(await ui.texts('[aria-pressed=true] .title'), [first.title]);
  assert.ok(await findColour(ui.page, first.colour));
  assert.equal(await findColour(ui.page, second.colour), null);
  await ui.page.keyboard.press('Enter');
  await clickOnColour(second.colour);
  await ui.page.waitForSelector('#list li:nth-child(2) [aria-pressed=true]');
});

test("a file of one's own keeps its names as text, and its result downloads", async () => {
  const markup = '<img src=x onerror=console.error(1)>';
  const edges = [`${markup},b`, 'b,c', `c,${markup}`, `${markup},d`, 'd,e', 'e,f', 'f,d'];
  await ui.upload(file('mine.csv', `source,target\n${edges.join('\n')}\n`));
  assert.equal(await ui.text('#size'), '6 nodes, 7 edges');
  assert.equal((await rows())[0].hubs, `${markup}, b, c`);
  await ui.click('#list .open');
  assert.equal((await rows())[0].title, markup);
  assert.equal(await ui.page.$('main img'), null);

  const [, ...lines] = csvParseRows(await download('#download', 'mine-communities.csv'));
  const gexf = await download('#download-gexf', 'mine-communities.gexf');
  assert.deepEqual(readGraph(gexf).ids, [markup, ...'bcdef']);
  assert.match(gexf, /id="f".*for="community" value="1"/);
  assert.deepEqual(lines.map(String), [`${markup},0`, 'b,0', 'c,0', 'd,1', 'e,1', 'f,1']);
});

test('a dropped file with negative weights opens under signed modularity', async () => {
  await ui.page.evaluate(`(${dropFile})(document, 'signed.txt', 'a b 2\\nc d 2\\nb c -1\\n')`);
  await ui.settled();
  assert.equal(await ui.value('#objective'), 'signedModularity');
  const signed = { edges: [0, 1, 2, 3, 1, 2], weight: [2, 2, -1] };
  const { quality } = library.leiden(signed, { objective: 'signedModularity' });
  assert.deepEqual(await ui.texts('#trail, #count, #score'), [
    '2',
    quality.toFixed(4),
    'signed.txt',
  ]);
});

test('a bad file gets its error in words, and the graph stays', async () => {
  await ui.choose('#sample', 'Les Misérables');
  const bad = {
    'cut.json': '{"nodes": [',
    'cut.gz': gzipSync('a b\n').subarray(0, 12),
    'empty.txt': '',
    'words.csv': 'source,target,weight\na,b,1\nb,c,heavy\n',
  };
  for (const [name, contents] of Object.entries(bad)) {
    await ui.upload(file(name, contents));
    assert.match(await ui.text('#error-text'), new RegExp(`^Could not read ${name}\\. \\S+ \\S+`));
    assert.equal(await ui.value('#sample'), 'Les Misérables');
    await assertShows(library.leiden(miserables));
  }
  await ui.enter('#resolution', '2');
  await assertShows(library.leiden(miserables, { resolution: 2 }));
  assert.equal(await ui.text('#error-text'), '');
});

test("an error and a warning come with lists of the file's columns, which cure them", async () => {
  await ui.upload(file('calls.csv', 'who,whom,minutes,cost\na,b,3,1\nb,c,4,2\n'));
  assert.match(await ui.text('#error-text'), /Set “Source” and “Target”\./);
  assert.deepEqual(await choicesOf(ui.page, '#error [name=source]'), [
    'Detect',
    'who (a, …)',
    'whom (b, …)',
    'minutes (3, …)',
    'cost (1, …)',
  ]);
  await ui.page.select('#error [name=source]', 'who');
  await ui.page.select('#error [name=target]', 'whom');
  await ui.click('#error .primary');
  assert.equal(await ui.text('#size'), '3 nodes, 2 edges');

  assert.match(await ui.text('#warnings p'), /“Weight” can choose "minutes", "cost"/);
  await choicesOf(ui.page, '#warnings [name=weight]');
  await ui.page.select('#warnings [name=weight]', 'minutes');
  await ui.click('#warnings .primary');
  assert.equal(await ui.text('#size'), '3 nodes, 2 weighted edges');
  assert.equal(await ui.page.$eval('#notes', (notes) => notes.hidden), true);
});

test('after a failure, its settings are for the failed file and the others for the one on show', async () => {
  await ui.upload(file('shown.csv', 'source,target\na,b\nb,c\n'));
  const sheet = [
    ['from', 'to'],
    ['a', 'b'],
  ];
  await ui.upload(file('book.xlsx', workbook({ May: sheet, June: [...sheet, ['c', 'd']] })));
  await ui.page.click('#open-reading');
  assert.equal(await ui.text('#reading h2'), 'How to read shown.csv');
  await ui.page.click('#close-reading');
  await ui.page.click('#mend');
  assert.equal(await ui.text('#reading h2'), 'How to read book.xlsx');
  assert.deepEqual(await choicesOf(ui.page, '#reading [name=sheet]'), ['Detect', 'May', 'June']);
  await ui.page.select('#reading [name=sheet]', 'June');
  assert.equal((await choicesOf(ui.page, '#reading [name=source]')).length, 3);
  await ui.page.select('#reading [name=directed]', 'true');
  await ui.click('#reading .primary');
  assert.equal(await ui.text('#size'), '4 nodes, 2 directed edges');
});

test('a workbook and Parquet open', async () => {
  for (const [name, size] of [
    ['openpyxl.xlsx', /^6 nodes, 3 /],
    ['polars.parquet', /^5 nodes, 3 /],
  ]) {
    await ui.upload(file(name, sample(name)));
    assert.match(await ui.text('#size'), size);
  }
});

test('a gzipped file opens, and its nodes go by their labels', async () => {
  await ui.upload(file('named.net.gz', gzipSync('*Vertices 2\n1 "Ada"\n2 "Bo"\n*Edges\n1 2\n')));
  assert.equal((await rows())[0].hubs, 'Ada, Bo');
});

test('a long run can be cancelled, or overtaken by a newer one', async () => {
  const shape = { nodeCount: 2500, communitySize: 250, degree: 8, mixing: 0.2 };
  const { source, target } = library.plantedPartition(shape);
  const edges = Array.from(source, (node, edge) => [`n${node}`, `n${target[edge]}`]);
  const graph = library.fromEdges(edges);
  await ui.upload(file('planted.txt', edges.map((edge) => edge.join(' ')).join('\n')));

  // On this graph Girvan-Newman takes many minutes.
  async function startLongRun() {
    await ui.page.select('#algorithm', 'girvanNewman');
    await ui.page.waitForSelector('#progress[value]', { visible: true });
  }
  const canDownload = () => ui.page.$eval('#download', (button) => !button.disabled);
  await startLongRun();
  assert.equal(await canDownload(), false);
  await ui.page.type('#find', 'n77\n');
  assert.equal(await ui.text('#status-text'), 'Finding communities');
  await ui.click('#cancel');
  assert.equal(await canDownload(), true);
  assert.equal(await ui.value('#algorithm'), 'leiden');
  assert.equal(await ui.text('#error-text'), '');
  await assertShows(library.leiden(graph));

  await startLongRun();
  await ui.choose('#algorithm', 'labelPropagation');
  await assertShows(library.labelPropagation(graph));

  // A search that is asked for during a run is made in its result.
  await ui.page.evaluate(() => {
    const algorithm = Object.assign(document.querySelector('#algorithm'), { value: 'louvain' });
    algorithm.dispatchEvent(new Event('change'));
    document.querySelector('#finder').requestSubmit();
  });
  await ui.settled();
  const { membership, modularity } = library.louvain(graph);
  assert.deepEqual(await ui.texts('#modularity, #caption'), [
    modularity.toFixed(4),
    `n77 is in community ${membership[graph.ids.indexOf('n77')]}.`,
  ]);
});

test('a million edges are drawn as communities, and clicks zoom down to the nodes', async () => {
  await ui.generate('lfr', 1_000_000);
  assert.match(await ui.text('#size'), /^100,000 nodes, (99\d|1,00\d),\d{3} edges/);
  assert.ok(Number(await ui.text('#nmi')) > 0.95);
  const top = await rows();
  await clickOnColour(top[0].colour);
  await ui.page.waitForSelector('#trail li:nth-child(2)');
  await ui.settled();
  assert.deepEqual(await ui.texts('#trail li'), ['LFR benchmark', 'Community 0']);

  // Going up abandons a part that is still being opened.
  await ui.page.evaluate(() => {
    for (const selector of ['#list .open', '#trail button'])
      document.querySelector(selector).click();
  });
  await ui.settled();
  assert.deepEqual(await ui.texts('#trail li'), ['LFR benchmark']);
  await ui.click('#list .open');

  let outer = top[0];
  while (await ui.page.$('#list .open')) {
    const [largest] = await rows();
    assert.ok(largest.size < outer.size && largest.title === 'Part 1');
    outer = largest;
    await ui.click('#list .open');
  }
  assert.notEqual(outer, top[0]);
  while (await ui.page.$('#more:not([hidden])')) await ui.page.click('#more');
  assert.equal((await rows()).length, outer.size);

  await ui.click('#trail button');
  assert.deepEqual(await rows(), top);

  await ui.enter('#find', '4711');
  assert.deepEqual(await ui.texts('[aria-pressed=true] .title'), ['4711']);

  await ui.page.setViewport({ width: 340, height: 640 });
  const cut = await ui.page.$$eval('#trail button', (steps) =>
    steps.map((step) => step.scrollWidth > step.clientWidth),
  );
  assert.ok(cut.length > 2 && !cut.includes(true));
});

test('it works opened as a file, and fits a phone', async () => {
  await ui.page.close();
  const url = pathToFileURL(join(folder, 'any/folder/index.html')).href;
  ui = await openExplorer(browser, url, { width: 340, height: 640 });
  const topOf = (selector) => ui.page.$eval(selector, (one) => one.getBoundingClientRect().top);
  assert.ok((await topOf('#file')) < 200);
  await ui.generate('ring', 1000);
  await assertShows(library.leiden(library.ringOfCliques({ cliques: 90, size: 5 })));
  await ui.upload(file('scores.csv', 'source,target,score\na,b,2\n'));
  const warning = await topOf('#warnings');
  assert.ok(warning > 0 && warning < Math.min(640, await topOf('#canvas')));
  assert.ok(await ui.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
