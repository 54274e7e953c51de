// openColumns: what a page offers its user to choose from.
import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openColumns, openGraph, openLayers } from 'communities-wasm/io';
import { sample, workbook, zip } from '../support/packed-files.mjs';

const keysOf = async (...args) => (await openColumns(...args)).columns.map(({ key }) => key);

test('a table that is refused still lists its columns, and their keys cure it', async () => {
  const table = 'Exported today\n\nwho;whom;minutes;cost\nann;bob;3;1,5\nbob;cy;4;2\n';
  await assert.rejects(openGraph(table), /source and target/);
  const { columns, sheets } = await openColumns(gzipSync(table));
  assert.deepEqual(sheets, []);
  assert.deepEqual(columns, [
    { key: 'who', name: 'who', values: ['ann', 'bob'] },
    { key: 'whom', name: 'whom', values: ['bob', 'cy'] },
    { key: 'minutes', name: 'minutes', values: ['3', '4'] },
    { key: 'cost', name: 'cost', values: ['1,5', '2'] },
  ]);
  const [source, target, , weight] = columns.map(({ key }) => key);
  assert.deepEqual([...(await openGraph(table, { source, target, weight })).weight], [1.5, 2]);
});

test('columns without a name of their own go by number, and the options for tables count', async () => {
  assert.deepEqual(await keysOf('# a comment\n1 2 0.5 1999\n'), [1, 2, 3, 4]);
  assert.deepEqual(await keysOf(',from,to,n,N\n0,a,b,1,2\n1,b,c,3,4\n'), [1, 'from', 'to', 4, 5]);
  assert.deepEqual(await keysOf('from,to\na,b\n', { header: false }), [1, 2]);
  assert.deepEqual(await keysOf('x:y\na:b\n', { header: true, delimiter: ':' }), ['x', 'y']);
  assert.deepEqual(await keysOf('from,to\na,b\n', { weight: 'absent' }), ['from', 'to']);
});

test('unknown words above dates are names, and a name makes them the header', async () => {
  const log = 'von;an;datum\nann;bob;13.01.2024\nbob;cy;14.01.2024 09:30\n';
  assert.deepEqual(await keysOf(log), ['von', 'an', 'datum']);
  assert.deepEqual(await keysOf(log, { header: false }), [1, 2, 3]);
  const { names } = await openLayers(log, { layer: 'datum', every: 'day' });
  assert.deepEqual(names, ['2024-01-13', '2024-01-14']);
});

test('a first edge without its weight or date is no header', async () => {
  for (const text of [
    'ann,bob,NA\nann,cy,1.5\nbob,cy,2.5\n',
    'ann,bob,unknown\nann,cy,2024-01-13\nbob,cy,2024-01-14\n',
    'ann,bob,\ncy,dee,2024-01-13\ndee,eve,2024-01-14\n',
  ]) {
    assert.deepEqual(await keysOf(text), [1, 2, 3], text);
  }
});

const WITH_CALLS = {
  'a dictionary': "a b {'calls': 3, 'kind': 'x'}\n",
  'a list in JSON': '[{"source": "a", "target": "b", "calls": 3}]',
  'rows in JSON': '[["source", "target", "calls"], ["a", "b", 3]]',
  'JSON Lines': '{"from": "a", "to": "b", "calls": 3}\n{"from": "b", "to": "c", "calls": 3}\n',
  'a nest in JSON': '{"links": [{"source": "a", "target": "b", "stats": {"calls": 3}}]}',
  Cytoscape: `{"elements": {"nodes": [{"data": {"id": "a"}}],
    "edges": [{"data": {"source": "a", "target": "a", "calls": 3}}]}}`,
  GML: 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 calls 3 weight "x" ] ]',
  GraphML: `<graphml><key id="d0" for="edge" attr.name="calls"/><graph><node id="a"/><node id="b"/>
    <edge source="a" target="b"><data key="d0">3</data></edge></graph></graphml>`,
  GEXF: `<gexf><graph><attributes class="edge"><attribute id="0" title="calls"/></attributes>
    <nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b">
    <attvalues><attvalue for="0" value="3"/></attvalues></edge></edges></graph></gexf>`,
  DOT: 'graph { a -- b [calls=3] }',
  GDF: 'nodedef>name VARCHAR\na\nb\nedgedef>node1 VARCHAR,node2 VARCHAR,calls INT\na,b,3\n',
};
for (const [kind, text] of Object.entries(WITH_CALLS)) {
  test(`an attribute of the edges is listed, and its key chooses it: ${kind}`, async () => {
    const weight = (await keysOf(text)).find((key) => /calls$/.test(key));
    assert.ok(weight);
    assert.equal((await openGraph(text, { weight })).weight[0], 3);
  });
}

test('JSON whose ends are unknown lists its fields, and a format without any lists none', async () => {
  assert.deepEqual(await keysOf('[{"a": "x", "b": "y", "c": "z", "d": 1}]'), [...'abcd']);
  assert.deepEqual(await keysOf('*Vertices 2\n*Edges\n1 2\n'), []);
});

test('a workbook lists its sheets, and has columns once the sheet is known', async () => {
  const book = workbook({
    2023: [
      ['from', 'to'],
      ['a', 'b'],
    ],
    2024: [
      ['from', 'to', 'calls'],
      ['a', 'b', 1],
    ],
  });
  assert.deepEqual(await openColumns(book), { columns: [], sheets: ['2023', '2024'] });
  const { columns, sheets } = await openColumns(book, { sheet: '2024' });
  assert.deepEqual([columns.length, sheets.length], [3, 2]);
});

test('Parquet and archives list the columns of their edges', async () => {
  assert.ok((await keysOf(sample('polars.parquet'))).includes('weight'));
  const archive = zip({ 'nodes.csv': 'id,label\na,A\n', 'edges.csv': 'from,to\na,b\n' });
  assert.deepEqual(await keysOf(archive), ['from', 'to']);
});

test('a broken file, a wrong option and an abort are told', async () => {
  await assert.rejects(openColumns(new File(['{"links": ['], 'cut.json')), {
    code: 'PARSE_ERROR',
    message: /^cut\.json: /,
  });
  const twoTables = zip({ 'a.csv': 'from,to\na,b\n', 'b.csv': 'from,to\na,b\n' });
  await assert.rejects(openColumns(twoTables), /may be in the files/);
  await assert.rejects(openColumns('a b\n', { delimeter: ',' }), { code: 'INVALID_OPTION' });
  await assert.rejects(openColumns('a b\n', { signal: AbortSignal.abort('stop') }), /stop/);
});
