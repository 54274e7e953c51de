// The built explorer in real Chromium. The tests share one page, since starting WebGL is slow.
import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { sample } from '../support/packed-files.mjs';
import * as library from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import { csvParseRows } from 'd3-dsv';
import { build } from 'vite';
import { launchBrowser } from '../support/browser.mjs';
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

async function download(button, name) {
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await ui.page.click(button);
  const saved = join(folder, name);
  const isSaved = () => statSync(saved, { throwIfNoEntry: false })?.size > 0;
  for (let tries = 0; tries < 1200 && !isSaved(); tries++) await pause(100);
  return readFileSync(saved, 'utf8');
}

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
  assert.match(await ui.text('#error-text'), /77 nodes/);
  await ui.choose('#algorithm', 'walktrap');
  await assertShows(library.walktrap(miserables, { count: 3 }));
  await ui.choose('#algorithm', 'leiden');
  await ui.choose('#objective', 'mapEquation');
  await assertShows(library.leiden(miserables, { objective: 'mapEquation' }));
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
  await ui.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['a b 2\nc d 2\nb c -1\n'], 'signed.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await ui.settled();
  assert.equal(await ui.value('#objective'), 'signedModularity');
  assert.deepEqual(await ui.texts('#trail, #count, #modularity'), ['2', 'n/a', 'signed.txt']);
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

test('an error leads to the reading options, which cure it', async () => {
  await ui.upload(file('calls.csv', 'source,target,weight\na,b,long\nb,c,short\n'));
  assert.match(await ui.text('#error-text'), /option weight/);
  await ui.page.click('#mend');
  await ui.enter('[name=weight]', 'none');
  assert.equal(await ui.text('#size'), '3 nodes, 2 edges');
  await ui.page.click('#open-reading');
  await ui.page.select('[name=directed]', 'true');
  await ui.click('#read');
  assert.equal(await ui.text('#size'), '3 nodes, 2 directed edges');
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
  await startLongRun();
  await ui.click('#cancel');
  assert.equal(await ui.value('#algorithm'), 'leiden');
  assert.equal(await ui.text('#error-text'), '');
  await assertShows(library.leiden(graph));

  await startLongRun();
  await ui.choose('#algorithm', 'labelPropagation');
  await assertShows(library.labelPropagation(graph));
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
});

test('it works opened as a file, and fits a phone', async () => {
  await ui.page.close();
  const url = pathToFileURL(join(folder, 'any/folder/index.html')).href;
  ui = await openExplorer(browser, url, { width: 340, height: 640 });
  await ui.generate('ring', 1000);
  await assertShows(library.leiden(library.ringOfCliques({ cliques: 90, size: 5 })));
  assert.ok(await ui.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
