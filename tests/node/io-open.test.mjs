// openGraph and openLayers: sources, archives, workbooks and Parquet.
import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { CommunityError, openGraph, openLayers, readGraph } from 'communities-wasm/io';
import fc from 'fast-check';
import { assertProgress, communityError } from '../support/assertions.mjs';
import { bundleForBrowser } from '../support/bundles.mjs';
import { assertFails, output, save } from '../support/command.mjs';
import { edgesOf } from '../support/graph-files.mjs';
import { sample, workbook, workbookParts, zip } from '../support/packed-files.mjs';
import { runProgram, temporaryFolder } from '../support/processes.mjs';

const EDGES = 'source,target,weight\nRené,b,2\nb,c,3\n';
const NODES = 'id,label\nd,Dill\nRené,Ash\nb,Birch\nc,Cedar\n';
const IN_SAMPLES = 'Ash-007:1.234 #tag-Ash:2 the "B", too-René:0.5';
const rowsOf = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(','));

async function assertOpens(source, edges, options = {}, warning = /^$/) {
  const graph = await openGraph(source, options);
  assert.equal(edgesOf(graph), edges);
  assert.match(graph.warnings.join('\n'), warning);
  return graph;
}

test('every kind of source and wrapping gives what readGraph gives', async () => {
  const bytes = Buffer.from(EDGES);
  const byteByByte = (content) => Readable.from(Array.from(content, (byte) => Buffer.of(byte)));
  for (const source of [
    EDGES,
    bytes,
    new Blob([bytes]),
    new Blob([bytes]).stream(),
    new Response(bytes),
    byteByByte(bytes),
    Readable.from([...EDGES]),
    byteByByte(gzipSync(bytes)),
    Buffer.concat([gzipSync(bytes.subarray(0, 25)), gzipSync(''), gzipSync(bytes.subarray(25))]),
    zip({ 'a/': '', 'a/README.txt': 'Hello', '__MACOSX/a/._e.csv': '\0', 'a/e.csv': EDGES }),
    zip({ 'e.csv.gz': gzipSync(bytes) }, 0),
    zip({ 'book.xlsx': workbook({ Sheet1: rowsOf(EDGES), Sheet2: [] }) }),
  ]) {
    assert.deepEqual(await openGraph(source), readGraph(EDGES));
  }
  assert.deepEqual(
    await createRequire(import.meta.url)('communities-wasm/io').openGraph(gzipSync(bytes)),
    readGraph(EDGES),
  );
});

test('large archives are unpacked whole, however well they shrink', async () => {
  const noisy = Array.from({ length: 20_000 }, () => `${randomBytes(8).toString('hex')}x b\n`).join(
    '',
  );
  for (const text of [noisy, `a b\n${`# ${'-'.repeat(999)}\n`.repeat(20_000)}b c\n`]) {
    const members = Buffer.concat(text.match(/[^]{1,50000}/g).map((part) => gzipSync(part)));
    for (const packed of [members, zip({ 'e.txt': text })])
      assert.deepEqual(await openGraph(packed), readGraph(text));
  }
});

test('an archive or a workbook may hold the nodes beside the edges', async () => {
  const expected = readGraph(EDGES, { nodeTable: NODES });
  for (const [source, nodeTable] of [
    [zip({ 'nodes.csv': NODES, 'edges.csv': EDGES })],
    [zip({ 'b.csv': EDGES, 'a.csv.gz': gzipSync(NODES) })],
    [workbook({ People: rowsOf(NODES), Calls: rowsOf(EDGES) })],
    [EDGES, new Blob([workbook({ Sheet1: rowsOf(NODES) })])],
  ]) {
    assert.deepEqual(await openGraph(source, { nodeTable }), expected);
  }
});

test('what is not read is told, and a choice is not guessed', async () => {
  const book = workbook({
    2023: rowsOf(EDGES),
    2024: [
      ['from', 'to'],
      ['x', 'y'],
    ],
  });
  await assert.rejects(
    openGraph(book),
    communityError('PARSE_ERROR', '"2023", "2024"', 'option sheet'),
  );
  for (const sheet of ['2024', 2024, 2]) await assertOpens(book, 'x-y', { sheet });
  await assert.rejects(openGraph(book, { sheet: 'x' }), communityError('INVALID_OPTION', '"2023"'));
  await assert.rejects(
    openGraph(EDGES, { sheet: 1 }),
    communityError('INVALID_OPTION', 'no workbook'),
  );
  await assert.rejects(
    openGraph(zip({ 'a.csv': EDGES, 'b.dot': 'graph{a--b}' })),
    communityError('PARSE_ERROR', '"a.csv", "b.dot"'),
  );
  await assertOpens(
    zip({ 'e.csv': EDGES, 'stats.json': '{"edges": 2}' }),
    'René-b:2 b-c:3',
    {},
    /"stats.json" was not read/,
  );
  await assertOpens(sample('uncalculated.xlsx'), 'a-b:0', {}, /never saved/);
  const withStaff = workbook({
    Staff: [
      ['name', 'room'],
      ['Zed', 4],
    ],
    Data: rowsOf(EDGES),
  });
  await assertOpens(withStaff, 'René-b:2 b-c:3', {}, /"Staff" was not read/);
});

test('the workbooks of other programs open, with their dates', async () => {
  for (const name of ['openpyxl.xlsx', 'xlsxwriter.xlsx']) {
    assert.equal(
      (await assertOpens(sample(name), IN_SAMPLES, { comment: '' })).labels.join(''),
      'abcdef',
    );
    const { names } = await openLayers(sample(name), { layer: 'sent' });
    assert.deepEqual(names, ['2022-01-31T23:30:00', '2022-02-01', '2022-03-15T12:00:00']);
  }
  await assertOpens(
    sample('merged.xlsx'),
    'Ann Lee-Bob Ray:3 Ann Lee-Cy:1200',
    {},
    /line 1.*title/,
  );
  assert.deepEqual(
    (await openLayers(sample('merged.xlsx'), { layer: 'sent', every: 'month' })).names,
    ['2022-01', '2022-02'],
  );
});

test("a sheet's cells go through the plan of a CSV", async () => {
  const header = ['from', 'to', 'weight'];
  await assertOpens(
    workbook({
      S: [
        ['', 'a', 'b'],
        ['a', 0, 0.5],
        ['b', 0.5, 0],
      ],
    }),
    'a-b:0.5',
  );
  await assertOpens(
    workbook({ S: [header, ['a', 'b', '1,5'], ['c']] }),
    'a-b:1.5',
    {},
    /line 3.*without a source or a target/,
  );
  await assertOpens(
    workbook({ S: [['<c t="s"><v>0</v></c>', '<c s="1"><v>59</v></c>']] }, ['a_x005F_x0041_']),
    'a_x0041_-1900-02-28',
  );
  for (const [row, ...words] of [
    [['b', 'c', '1,5'], 'b.xlsx, sheet "S"', 'line 3', 'decimal mark'],
    [['b', 'c', '<c t="e"><v>#DIV/0!</v></c>'], 'line 3', '#DIV/0!'],
    [['b', 'c', '<c><f>1+1</f><v/></c>'], 'line 3', 'never saved'],
    [['b', '<c><f>A1</f></c>', 1], 'never saved'],
  ]) {
    const file = new File([workbook({ S: [header, ['a', 'b', 1.234], row] })], 'b.xlsx');
    await assert.rejects(openGraph(file), communityError('PARSE_ERROR', ...words));
  }
});

test('Parquet opens as pandas, fastparquet, Polars and DuckDB write it', async () => {
  for (const name of [
    'pandas',
    'pandas-gzip',
    'fastparquet',
    'lists',
    'periods',
    'polars',
    'duckdb',
  ]) {
    await assertOpens(sample(`${name}.parquet`), IN_SAMPLES);
    const { names } = await openLayers(sample(`${name}.parquet`), {
      layer: 'sent',
      every: 'month',
    });
    assert.deepEqual(names, ['2022-01', '2022-02', '2022-03'], name);
  }
  await assertOpens(
    sample('keys.parquet'),
    '1234567890123456789-f001 1234567890123456790-f101',
    {},
    /weights inside "properties"/,
  );
  const pair = zip({
    'entities.parquet': sample('nodes.parquet'),
    'relationships.parquet': sample('lists.parquet'),
  });
  assert.equal((await assertOpens(pair, IN_SAMPLES)).labels.join(''), 'abcdef');
  await assertOpens(sample('lists.parquet'), 'Ash-long:1.234 #tag-long:2 the "B", too-long:0.5', {
    target: 'description',
  });
});

test('what cannot be opened is refused by name, and readGraph points here', async () => {
  const flipped = (bytes, at) =>
    bytes.map((byte, i) => (i === (at + bytes.length) % bytes.length ? byte ^ 1 : byte));
  const stored = zip({ 'e.csv': EDGES }, 0);
  const tar = Buffer.alloc(1024);
  tar.write('ustar', 257);
  for (const [source, ...words] of [
    [flipped(gzipSync(EDGES, { level: 0 }), 40), 'gzip', 'checksum'],
    [gzipSync(EDGES).subarray(0, -4), 'gzip', 'damaged'],
    [flipped(stored, 60), 'zip', 'checksum'],
    [stored.subarray(0, -10), 'zip', 'end is missing'],
    [flipped(stored, stored.indexOf('PK\x01\x02') + 8), 'encrypted'],
    [zip({ 'README.md': 'Hello' }), 'no graph file'],
    [zip({ 'META-INF/manifest.xml': '' }), 'OpenDocument'],
    [gzipSync(tar), 'tar'],
    [sample('brotli.parquet'), 'BROTLI'],
    [sample('pandas.parquet').subarray(0, 500), 'Parquet', 'damaged'],
    ['edges.xlsx', 'name of a file'],
  ]) {
    await assert.rejects(
      openGraph(source, { name: 'f' }),
      communityError('PARSE_ERROR', 'f: ', ...words),
    );
  }
  await assert.rejects(
    openGraph(new Response('Not found', { status: 404 })),
    communityError('INVALID_GRAPH', '404'),
  );
  await assert.rejects(openGraph(Promise.resolve('a b')), communityError('INVALID_GRAPH', 'await'));
  for (const content of [
    gzipSync(EDGES),
    stored,
    sample('openpyxl.xlsx'),
    sample('duckdb.parquet'),
    new Blob([]),
  ]) {
    assert.throws(() => readGraph(content), /openGraph/);
  }
});

test('a small file that unpacks past the limit is refused before it takes the memory', async () => {
  const stated = zip({ 'e.csv': EDGES });
  stated.writeUInt32LE(600e6, stated.indexOf('PK\x01\x02') + 24);
  const bombs = [
    Buffer.concat(Array(51).fill(gzipSync(Buffer.alloc(1e7, 'a b\n')))),
    stated,
    workbook({ S: Array(20_000).fill(['<c t="s"><v>0</v></c>']) }, ['x'.repeat(32_000)]),
  ];
  const paths = bombs.map((_, i) => join(temporaryFolder(), String(i)));
  paths.forEach((path, i) => writeFileSync(path, bombs[i]));
  const printed = await runProgram(`
    import { createReadStream } from 'node:fs';
    import { openGraph } from 'communities-wasm/io';
    for (const path of ${JSON.stringify(paths)}) console.log(await openGraph(createReadStream(path)).catch(({ code }) => code));
    console.log(process.resourceUsage().maxRSS < 400_000);`);
  assert.deepEqual(printed.trim().split('\n'), [...bombs.map(() => 'TOO_LARGE'), 'true']);
});

test('progress rises to done, and a signal stops the work at any point', async () => {
  const book = workbook({ S: Array.from({ length: 30_000 }, (_, i) => [i, i + 1]) });
  const events = [];
  await openGraph(new Blob([book]), { onProgress: (event) => events.push(event) });
  assertProgress(events);
  assert.deepEqual(
    [...new Set(events.map(({ phase }) => phase))],
    ['load', 'unpack', 'read', 'done'],
  );

  const reason = new Error('enough');
  const isReason = (error) => error === reason;
  await assert.rejects(openGraph(EDGES, { signal: AbortSignal.abort(reason) }), isReason);
  for (const phase of ['unpack', 'read']) {
    const controller = new AbortController();
    const onProgress = (event) => event.phase === phase && controller.abort(reason);
    await assert.rejects(openGraph(book, { signal: controller.signal, onProgress }), isReason);
  }
  const controller = new AbortController();
  let isCancelled = false;
  const stuck = new ReadableStream({ cancel: () => void (isCancelled = true) });
  setTimeout(() => controller.abort(reason), 10);
  await assert.rejects(openGraph(stuck, { signal: controller.signal }), isReason);
  assert.ok(isCancelled);
});

test('a damaged archive, workbook or Parquet file gives a graph or a clear error', async () => {
  const parts = workbookParts(
    {
      S: [
        ['from', 'to', 'when'],
        ['<c r="A2" t="s"><v>0</v></c>', 1.5, '<c s="1"><f>x</f><v>44000</v></c>'],
      ],
    },
    ['a'],
  );
  const edits = fc.array(
    fc.tuple(fc.noBias(fc.nat(1e6)), fc.oneof(fc.nat(255), fc.constantFrom(0, 45, 57, 90, 255))),
    { minLength: 1, maxLength: 3 },
  );
  const edited = (content, changes) => {
    const bytes = Buffer.from(content);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  };
  const wholes = [
    gzipSync(EDGES),
    zip({ 'edges.csv': EDGES, 'nodes.csv': NODES }),
    ...['pandas-gzip', 'polars', 'duckdb'].map((name) => sample(`${name}.parquet`)),
  ];
  const file = fc.oneof(
    fc.tuple(fc.constantFrom(...wholes), edits).map((pair) => edited(...pair)),
    fc
      .tuple(fc.constantFrom(...Object.keys(parts)), edits)
      .map(([name, changes]) => zip({ ...parts, [name]: edited(parts[name], changes) })),
  );
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  const property = fc.asyncProperty(file, async (bytes) => {
    const read = await openGraph(bytes).catch((error) => error);
    if (read instanceof Error && !(read instanceof CommunityError)) throw read;
    assert.ok(read.source?.every((node) => node < read.nodeCount) ?? read.message);
  });
  await fc.assert(
    property,
    seconds
      ? { numRuns: Infinity, interruptAfterTimeLimit: 1000 * seconds }
      : { seed: 1, numRuns: 1500 },
  );
});

test('a page that imports only readGraph gets none of this, and Node loads it late', async () => {
  const marks = /invalid block type|thrift|invalid zstd data|sheetData/g;
  assert.equal(
    (await bundleForBrowser("export { readGraph } from 'communities-wasm/io'")).match(marks),
    null,
  );
  assert.equal(
    new Set(
      (await bundleForBrowser("export { openGraph } from 'communities-wasm/io'")).match(marks),
    ).size,
    4,
  );
  const printed = await runProgram(
    `const count = () => Object.keys(require.cache).length;
    const { openGraph } = require('communities-wasm/io');
    const before = count();
    openGraph('a b').then(() => console.log(count() - before))
      .then(() => openGraph(require('node:zlib').gzipSync('a b'))).then(() => console.log(count() - before));`,
    { type: 'commonjs' },
  );
  assert.equal(printed.trim(), '0\n1');
});

test('the command opens workbooks and Parquet', async () => {
  save(
    'years.xlsx',
    workbook({
      A: rowsOf(EDGES),
      B: [
        ['from', 'to'],
        ['x', 'y'],
      ],
    }),
  );
  await assertFails('years.xlsx', 1, /Set --sheet/);
  assert.equal(await output('years.xlsx --sheet B --out -'), 'id,community\nx,0\ny,0\n');
  for (const name of ['polars.parquet', 'nodes.parquet']) save(name, sample(name));
  assert.match(await output('--node-table nodes.parquet < polars.parquet'), /^6 nodes, 3 edges/);
});
