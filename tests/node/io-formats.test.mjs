// The features of each format beyond a plain list of nodes and edges, which the fuzzers cover.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { assertReads, edgesOf } from '../support/graph-files.mjs';

function assertRefused(text, ...words) {
  assert.throws(() => readGraph(text), communityError('PARSE_ERROR', ...words));
}

test('Matrix Market', () => {
  const matrix = (kind, body) => `%%MatrixMarket matrix ${kind}\n% note\n${body}`;
  const sparse = assertReads(matrix('coordinate pattern symmetric', '3 3 1\n2 1'), '2-1');
  assert.deepEqual(sparse.ids, ['1', '2', '3']);
  assertReads(matrix('COORDINATE Real General', '2 2 1\n1 2 1.5D+1'), '1>2:15');
  assertReads(matrix('coordinate integer skew-symmetric', '2 2 1\n2 1 3'), '2>1:3 1>2:-3');
  assertReads(matrix('array real general', '2 2\n0\n5\n7\n0'), '2>1:5 1>2:7');
  assertReads(matrix('array real symmetric', '2 2\n1\n5\n0'), '1-1:1 2-1:5');
  assertReads(matrix('coordinate pattern general', '1 2 1\n1 2'), 'row:1-column:2', /not square/);
  assertReads(`% above\n${matrix('coordinate pattern general', '2 2 1\n1 2')}`, '1>2');
  assertRefused(`Title\n${matrix('coordinate pattern general', '2 2 1\n1 2')}`, 'line 1', 'banner');
  assertRefused(matrix('coordinate pattern general', '2 2 2\n1 2'), 'line 3', 'claims 2');
  assertRefused(matrix('coordinate pattern general', '2 2 1\n0 1'), 'line 4', 'node 0');
  assertRefused(matrix('coordinate complex hermitian', '2 2 1\n2 1 1 1'), 'complex');
});

test('Pajek', () => {
  const vertices = '*Vertices 3\n1 "a b" 0.1 0.2\n2 c box\n';
  assertReads(`${vertices}*Arcs :1 "r"\n1 2 2 c Red\n*Edges\n2 3`, 'a b>c:2 c>3:1 3>c:1', /both/);
  assertReads(`${vertices}*Edgeslist\n1 2 3`, 'a b-c a b-3');
  assertReads('*Vertices 2\n*Matrix\n0 2\n0 0', '1>2:2');
  assertReads('*Vertices 3 1\n*Matrix\n1 4', '1-2:1 1-3:4');
  assertReads('*Network n\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1', '1-2');
  assertReads('My network\n*Vertices 2\n*Edges\n1 2', '1-2', /title/);
  assertReads('*Vertices 2\n1 Ann Lee\n*Edges\n1 2', 'Ann-2', /needs quotes/);
  assertReads('*Vertices 2\n1 "x"\n2 "x"\n*Edges\n1 2', '1-2', /label "x"/);
  assertRefused(`${vertices}*Edges\n1 4`, 'line 5', 'node 4');
});

test('METIS', () => {
  assertReads('3 3 1\n1 9 2 5 3 7\n1 5\n1 7', '1-1:9 1-2:5 1-3:7');
  assertRefused('3 4 1\n1 9 2 5 3 7\n1 5\n1 7', 'claims 4');
  assert.equal(assertReads('% note\n4 2\n2 4\n1\n\n1\n', '1-2 1-4').nodeCount, 4);
  assertReads('2 1 111 2\n9 8 7 2 5\n9 8 7 1 5', '1-2:5', /weights, which were ignored/);
  for (const [text, cause] of [
    ['3 1\n2\n3\n\n', 'both ends'],
    ['2 2\n2\n1\n', 'claims 2'],
  ]) {
    assert.throws(() => readGraph(text, { name: 'a.graph' }), communityError('PARSE_ERROR', cause));
  }
});

test('GML', () => {
  const { labels } = assertReads(
    `Creator "x" # note
     graph [ edge [ target 2 source 1 weight 1.E2 graphics [ value 9 ] ] directed 1
       node [ id 1 label "Zo&euml; [&#38;]" ] node [ id 2 ] ]`,
    '1>2:100',
  );
  assert.deepEqual(labels, ['Zoë [&]', '2']);
  assertReads('graph [ node [ id 1 ] edge [ source 1 target 2 ] ]', '1-2', /does not list/);
  assertRefused('graph [\nnode [ id 1 ]\nnode [ id 1 ] ]', 'line 3', 'second node');
  assertRefused('graph [\nnode [ id 1 ]', 'line 2', 'ends inside');
});

test('GraphML', () => {
  const file = (keys, body) =>
    `<graphml>${keys}\n<graph edgedefault="undirected"><node id="a"/><node id="b"/>\n${body}</graph></graphml>`;
  const edge = (inner = '', more = '') => `<edge source="a" target="b" ${more}>${inner}</edge>`;
  const key = (id, name, inner = '') => `<key id="${id}" attr.name="${name}">${inner}</key>`;
  const data = (id, value) => `<data key="${id}">${value}</data>`;
  assertReads(
    file(key('w', 'Weight', '<default>4</default>'), edge() + edge(data('w', '<![CDATA[2]]>'))),
    'a-b:4 a-b:2',
  );
  assertReads(file(key('i', 'weight') + key('f', 'weight'), edge(data('f', 0.5))), 'a-b:0.5');
  assertReads(file('', edge(data('weight', 3))), 'a-b:3');
  assertReads(file('', edge('', 'directed="true"')), 'a>b');
  assertReads(file('', `<node id="n"><graph>${edge()}</graph></node>`), 'a-b');
  assertReads(file('', `${edge()}<hyperedge/>`), 'a-b', /line 3.*hyperedge/);
  const priced = file(key('c', 'cost'), edge(data('c', 7)));
  assert.equal(edgesOf(readGraph(priced, { weight: 'cost' })), 'a-b:7');
  assertRefused(file('', '<edge source="a"/>'), 'line 3', 'target');
  assertRefused(file('', edge()).slice(0, -10), 'line 3', 'malformed');
  const declared = `<?xml version="1.0" encoding="ISO-8859-2"?>${file('', '<node id="\xb3"/>')}`;
  assert.equal(readGraph(Buffer.from(declared, 'latin1')).ids[2], 'ł');
});

test('GEXF', () => {
  const file = (attributes, edges) =>
    `<gexf><graph>${attributes}<nodes><node id="a" label="Ann"><nodes><node id="b"/></nodes></node></nodes>
     <edges>${edges}</edges></graph></gexf>`;
  const plain = file('', '<edge source="a" target="b"/><edge source="b" target="b" weight="2"/>');
  assert.deepEqual(assertReads(plain, 'a-b:1 b-b:2').labels, ['Ann', 'b']);
  const declared = file(
    '<attributes class="edge"><attribute id="0" title="weight"><default>3</default></attribute></attributes>',
    '<edge source="a" target="b"/><edge source="a" target="a"><attvalues><attvalue for="0" value="5"/></attvalues></edge>',
  );
  assertReads(declared, 'a-b:3 a-a:5');
  assertRefused(file('', '<edge source="a" target="b" type="up"/>'), 'line 2', '"up"');
});

test('JSON', () => {
  const json = JSON.stringify;
  assertReads(
    json({ nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 1, target: 0 }] }),
    'b-a',
  );
  assertReads(json({ edges: [{ From: 'a', To: 'b', data: { weight: '2' } }] }), 'a-b:2');
  assertReads('[["a","b",2],["b","c",{"weight":3}]]', 'a-b:2 b-c:3');
  assertReads('[["to","from"],["a","b"]]', 'b-a');
  assertReads('[["a","b",2],["b","c"]]', 'a-b:2 b-c:1', /got the weight 1/);
  assertReads(
    json({
      nodes: [{ id: 1 }, { id: 2 }],
      adjacency: [[{ id: 2, weight: 3 }], [{ id: 1, weight: 3 }]],
    }),
    '1-2:3',
  );
  assertReads('{"links":[{"source":9007199254740993,"target":1,"x":NaN}]}', '9007199254740993-1');
  assertRefused(
    '{"nodes":[{"id":"a"}],\n"links":[\n{"source":"a","target":"b"}]}',
    'line 3',
    '"b"',
  );
  assertRefused('{"links":[\n],\n}', 'line 3', 'JSON');
  assertRefused('// note\n{"links":[]}', 'line 1', 'JSON');
  assertReads('{"links":[{"source":[0,1],"target":[0,2]}]}', '[0,1]-[0,2]');
  assertRefused('{"rows":[]}', 'no graph');
});

test('GDF has its own quotes, defaults and directions', () => {
  const text = `nodedef> name VARCHAR,label VARCHAR(32),color VARCHAR
a,'Ash, the ''tall'' one','114,116,177'
"b, c",'t Hooft
d,''
edgedef> node1,node2,weight DECIMAL(5,2) default 2,directed BOOLEAN
a,'b, c',,true
a , d ,0.5,true`;
  const { labels, format } = assertReads(text, 'a>b, c:2 a>d:0.5');
  assert.deepEqual([format, labels], ['gdf', ["Ash, the 'tall' one", "'t Hooft", 'd']]);
  assertReads('nodedef>name\na\nedgedef>node1,node2\na,b\n', 'a-b', /does not list/);
  for (const row of ['a', 'a,b,c']) {
    assert.throws(
      () => readGraph(`edgedef>node1,node2\n${row}`),
      communityError('PARSE_ERROR', 'line 2'),
    );
  }
});

test("Kumu's connections name elements by id or by label", () => {
  const elements = [
    { _id: 'e1', attributes: { label: 'Farm' } },
    { Id: 'e2', Label: 'Mill' },
    { label: 'Shop' },
  ];
  const kumu = (connections, more = []) =>
    JSON.stringify({ elements: [...elements, ...more], connections });
  const directed = [{ from: 'e1', to: 'Mill', direction: 'directed', attributes: { weight: 2 } }];
  assert.deepEqual(assertReads(kumu(directed), 'e1>e2:2').labels, ['Farm', 'Mill', 'Shop']);
  assertReads(kumu([{ from: 'Shop', to: 'Inn' }]), 'Shop-Inn', /"Inn"/);
  assert.throws(
    () => readGraph(kumu(directed, [{ id: 'e4', label: 'Mill' }])),
    communityError('PARSE_ERROR', 'Mill'),
  );
});
