// readLayers: one network of two layers in every format that can hold it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLayers } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { edgesOf } from '../support/plain-measures.mjs';

const EDGES = [
  ['a', 'b', 2, 10],
  ['b', 'c', 3, 9],
  ['c', 'd', 4, 10],
];
const lines = (write) => EDGES.map((edge) => write(...edge)).join('\n');
const links = EDGES.map(([source, target, weight, year]) => ({ source, target, weight, year }));
const NODES = [...'abcd'];
const xmlNodes = NODES.map((id) => `<node id="${id}"/>`).join('');

const spelled = ({ names, layers }) =>
  layers.map(
    (layer, i) =>
      `${names[i]}: ${Array.from(edgesOf(layer), ([from, to, weight]) => layer.ids[from] + layer.ids[to] + weight)}`,
  );

const FILES = {
  'a table': [`source,target,weight,Year\n${lines((...cells) => cells.join())}`, 'year'],
  'a table that starts with the layer': [
    `year;from;to;weight\n${lines((a, b, w, y) => [y, a, b, w].join(';'))}`,
    'year',
  ],
  'a list with the layer first': [lines((a, b, w, y) => [y, a, b, w].join(' ')), 1],
  'a list with the layer third': [lines((a, b, w, y) => [a, b, y, w].join('\t')), 3],
  dictionaries: [lines((a, b, w, y) => `${a} ${b} {'weight': ${w}, 'year': ${y}}`), 'year'],
  'node-link JSON': [JSON.stringify({ links }), 'year'],
  'rows in JSON': [JSON.stringify(EDGES), 4],
  'JSON Lines': [links.map((link) => JSON.stringify(link)).join('\n'), 'year'],
  'Cytoscape.js': [
    JSON.stringify({
      elements: {
        nodes: NODES.map((id) => ({ data: { id } })),
        edges: links.map((data) => ({ data })),
      },
    }),
    'year',
  ],
  graphology: [
    JSON.stringify({
      nodes: NODES.map((key) => ({ key })),
      edges: links.map(({ source, target, ...attributes }) => ({ source, target, attributes })),
    }),
    'year',
  ],
  GML: [
    `graph [ ${NODES.map((id) => `node [ id "${id}" ]`).join(' ')} ${lines((a, b, w, y) => `edge [ source "${a}" target "${b}" weight ${w} year ${y} ]`)} ]`,
    'year',
  ],
  GraphML: [
    `<graphml><key id="y" for="edge" attr.name="year"><default>10</default></key><graph>${xmlNodes}${lines((a, b, w, y) => `<edge source="${a}" target="${b}"><data key="weight">${w}</data>${y === 9 ? '<data key="y">9</data>' : ''}</edge>`)}</graph></graphml>`,
    'year',
  ],
  GEXF: [
    `<gexf><graph><nodes>${xmlNodes}</nodes><edges>${lines((a, b, w, y) => `<edge source="${a}" target="${b}" weight="${w}" start="${y}"/>`)}</edges></graph></gexf>`,
    'start',
  ],
  Pajek: [
    '*Vertices 4\n1 "a"\n2 "b"\n3 "c"\n4 "d"\n*Edges :2 "10"\n1 2 2\n*Edges :1 "9"\n2 3 3\n*Edges\n2: 3 4 4\n',
  ],
};

for (const [kind, [text, layer]] of Object.entries(FILES)) {
  test(`it reads ${kind}`, () => {
    const read = readLayers(text, { layer });
    assert.deepEqual(spelled(read), ['9: bc3', '10: ab2,cd4']);
    assert.deepEqual(
      read.layers.map(({ ids }) => ids.join('')),
      ['bc', 'abcd'],
    );
    assert.deepEqual(read.warnings, []);
  });
}

test('the layers of SIF are its relations, and a layer column is never the weight', () => {
  assert.deepEqual(spelled(readLayers('a pp b c\nb pd c\n')), ['pd: bc1', 'pp: ab1,ac1']);
  assert.deepEqual(spelled(readLayers('a b 7\nb c 8\n', { layer: 3 })), ['7: ab1', '8: bc1']);
  assert.deepEqual(spelled(readLayers('from,to,value\na,b,7\n', { layer: 'value' })), ['7: ab1']);
});

test('the other options count columns as the file has them', () => {
  const read = readLayers('x 5 b a\nx 6 c a\n', {
    layer: 1,
    weight: 2,
    source: 3,
    target: 4,
    sort: true,
    directed: true,
  });
  assert.deepEqual(spelled(read), ['x: ba5,ca6']);
  assert.deepEqual([read.layers[0].ids.join(''), read.layers[0].directed], ['abc', true]);
});

test('an undirected edge among directed ones runs both ways in its own layer', () => {
  const read = readLayers('source,target,type,kind\na,b,undirected,x\nb,c,directed,y\n', {
    layer: 'kind',
  });
  assert.deepEqual(spelled(read), ['x: ab1,ba1', 'y: bc1']);
});

test('layers come in rising order, and an order in doubt is told', () => {
  const read = (...values) =>
    readLayers(`from,to,t\n${values.map((value) => `a,b,${value}`).join('\n')}`, { layer: 't' });
  for (const rising of [
    ['-3', '0.5', '2.0', '10.0'],
    ['book 2', 'book 10'],
    ['2019-12-31', '2020-01-02'],
    ['31/12/2019', '02/01/2020'],
    ['12/2023', '01/2024'],
    ['30-Dec-23', '02-Jan-24'],
    ['2022-03-01T09:00+02:00', '2022-03-01T08:00Z'],
  ]) {
    assert.deepEqual(read(...rising.toReversed()).names, rising);
  }
  assert.deepEqual(read('"0,5"', '"0,25"').names, ['0,25', '0,5']);
  for (const times of [
    ['01/12/2019', '02/01/2020'],
    ['Jan', 'Feb'],
    ['Q4 2023', 'Q1 2024'],
    ['9:30 AM', '1:00 PM'],
  ]) {
    assert.match(read(...times).warnings.join(), /ordered as text/, times[0]);
  }
  assert.match(read('2020', '2020.0').warnings[0], /are two/);
  assert.match(read('EU', 'NA').warnings[0], /"NA" was read as a layer/);
  assert.deepEqual(readLayers('a b 1\nb a 2\n', { layer: 3 }).warnings, []);
  assert.match(read(...Array(30).keys()).warnings[0], /30 layers for 30 edges/);
  assert.match(readLayers('*Vertices 3\n*Edges :1\n1 2\n').warnings[0], /"3", are in no layer/);
});

test('a layer that is missing or misnamed is refused', () => {
  const [table] = FILES['a table'];
  for (const [text, options, code, ...words] of [
    [table, {}, 'INVALID_OPTION', 'layer', '"Year"'],
    [table, { layer: 'month' }, 'INVALID_OPTION', '"month"', '"Year"'],
    ['1 2 5\n2 3 6\n', { layer: 'year' }, 'INVALID_OPTION', 'no header'],
    [table, { layer: 1, source: 1, target: 2 }, 'INVALID_OPTION', 'an end'],
    [`${table}\nd,e,1,`, { layer: 'year' }, 'PARSE_ERROR', 'line 5', 'no layer'],
    [JSON.stringify({ links }), { layer: 'month' }, 'INVALID_OPTION', '"month"'],
    [JSON.stringify({ links }), {}, 'INVALID_OPTION', 'layer', '"year"'],
    ['[[0,1,1],[1,0,0],[1,0,0]]', {}, 'INVALID_OPTION', 'layer'],
    [
      '%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n',
      { layer: 1 },
      'INVALID_OPTION',
      'no layers',
    ],
  ]) {
    assert.throws(() => readLayers(text, options), communityError(code, ...words));
  }
});
