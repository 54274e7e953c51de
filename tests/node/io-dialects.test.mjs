// Files as pandas, R, NetworkX, Neo4j and other tools write them: read rightly, or told about.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { edgesOf } from '../support/graph-files.mjs';

const graphml = (keys, body) =>
  `<graphml>${keys}<graph><node id="a"/><node id="b"/>${body}</graph></graphml>`;
const gexf = (edges) =>
  `<gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges>${edges}</edges></graph></gexf>`;
const gml = (edge) => `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ${edge} ] ]`;
const TIMES = '500 1 2\n520 2 3\n540 3 1\n560 3 4\n580 4 2';

/** The text, its edges, its warning, and options. */
const READ = {
  'column numbers above names': ['0,1,2\na,b,3\nb,c,4', 'a-b:3 b-c:4'],
  'column numbers above fractions': [
    '0,1,2\n5,6,0.5\n6,7,1.5',
    '5-6:0.5 6-7:1.5',
    /column numbers/,
  ],
  'column numbers and an index': [',0,1,2\n0,a,b,3\n1,b,c,4', 'a-b:3 b-c:4'],
  "R's default names": ['"","V1","V2","V3"\n"1","a","b",3', 'a-b:3'],
  "DuckDB's default names": ['column0,column1\n1,2\n2,3', '1-2 2-3'],
  'nodes called V1': ['V1 V2\nV2 V3', 'V1-V2 V2-V3'],
  'a short header': ['"from"\t"to"\n"4"\t1\t2\n"9"\t2\t3', '1-2 2-3'],
  'a short header without quotes': ['from to weight\n1 a b 3\n2 b c 4', 'a-b:3 b-c:4', /short/],
  'a row id': ['id,user,friend,weight\ne1,a,b,2\ne2,b,c,3', 'a-b:2 b-c:3', /"user" and "friend"/],
  'an id that is an end': ['id,parent,depth\n2,1,1\n3,2,2', '2-1 3-2', /"depth"/],
  'a time column': ['time,i,j\n20,1,2\n40,2,3', '1-2 2-3', /"i" and "j"/],
  'a date without a header': ['2020-01-01,1,2\n2020-01-02,2,3', '1-2 2-3', /columns after/],
  'an index without a header': ['0,a,b,3\n1,b,c,4', 'a-b:3 b-c:4', /columns after/],
  'a header in a comment': ['# u v timestamp\n# ---\n1 2 50\n2 3 60', '1-2 2-3', /"u" and "v"/],
  'a marked header': ['#gene1\tgene2\tscore\na\tb\t3\nb\tc\t4', 'a-b:3 b-c:4'],
  'a remark of three words': ['# sorted by date\n1 2 5\n2 3 6', '1-2:5 2-3:6'],
  "Neo4j's header": ['a:START_ID(P),b:END_ID(P),weight:int\nx,y,2', 'x-y:2'],
  'missing and hexadecimal weights': ['a b NA\nb c 0x1.8p1', 'a-b:1 b-c:3', /line 1.*no weight/],
  'a dictionary': ["a b {'x': [1, 2], 'data': {'Weight': 2}}", 'a-b:2'],
  'JSON in a cell': ['from,to,props\na,b,"{""weight"": 2}"', 'a-b:2'],
  'a log of changes': ['% sym dynamic\n1 2 +1 5\n2 3 +1 6\n2 1 -1 7', '2-3', /dynamic/],
  'a matrix': ['name;a;b;c\nc;1,5;;\na;;2;1,5\nb;2;-;0', 'a-b:2 a-c:1.5'],
  "R's matrix": ['"X1" "X2" "X3"\n"1" 0 1 0\n"2" 0 0 1\n"3" 1 0 0', '1>2 2>3 3>1'],
  "pandas' matrix": [',0,1,2\n0,0,2,0\n1,2,0,3\n2,0,3,0', '0-1:2 1-2:3'],
  'half a matrix': [',a,b\na,,\nb,2,', 'b>a:2', /triangle/],
  'a matrix without labels': ['0 2\n2 0', '1-2:2', /^$/, { format: 'matrix' }],
  SIF: ['a pp b c\nd\nb pd c', 'a-b a-c b-c', /"pp", "pd"/],
  'SIF with spaces in names': ['a b\tbinds\tc d', 'a b-c d', /^$/, { name: 'x.sif' }],
  'an adjacency list': ['a b c d\nb c\nc\nd', 'a-b a-c a-d b-c'],
  'neighbours at both ends': ['1: 2, 3\n2: 1\n3: 1', '1-2 1-3'],
  'JSON Lines of rows': ['["a","b",2]\n\n["b","c",3]\n', 'a-b:2 b-c:3'],
  "Neo4j's JSON Lines": [
    '{"type":"node","id":"0"}\n{"type":"node","id":"1"}\n{"type":"relationship","start":{"id":"0"},"end":{"id":"1"},"properties":{"weight":2}}',
    '0>1:2',
  ],
  'JSON Graph Format': ['{"graphs":[{"edges":[{"source":"a","target":"b"}]}]}', 'a>b'],
  'a matrix in JSON': ['[[0,1,0],[1,0,2],[0,2,0]]', '0-1:1 1-2:2', /matrix/],
  'a nested weight in GML': [gml('data [ Weight 2 ]'), '1-2:2'],
  'a wrapped weight in GraphML': [
    graphml('', '<edge source="a" target="b"><data key="weight"><v>2</v></data></edge>'),
    'a-b:2',
  ],
  'GEXF 1.0': [gexf('<edge source="a" target="b" type="sim" cardinal="3"/>'), 'a-b:3'],
  'a gap in GEXF': [
    gexf('<edge source="a" target="b" weight="0.1"/><edge source="b" target="b"/>'),
    'a-b:0.1 b-b:1',
    /no weight/,
  ],
  'numbered relations in Pajek': ['*Vertices 2\n*Arcs\n1: 1 2\n2: 2 2', '1>2 2>2', /relations/],
};
for (const [name, [text, edges, warning = /^$/, options]] of Object.entries(READ)) {
  test(`reads ${name}`, () => {
    const graph = readGraph(text, options);
    assert.equal(edgesOf(graph), edges);
    assert.match(graph.warnings.join('\n'), warning);
  });
}

test('advice works when it is followed', () => {
  const told = (text) => {
    try {
      return readGraph(text).warnings.join();
    } catch (error) {
      return error.message;
    }
  };
  for (const [text, cause, options, edges] of [
    ["a b {'score': 2}", '"score"', { weight: 'score' }, 'a-b:2'],
    [gml('stats [ calls 4 ]'), '"stats.calls"', { weight: 'stats.calls' }, '1-2:4'],
    ['[{"from":2001,"to":2005,"x":"a","y":"b"}]', '"x"', { source: 'x', target: 'y' }, 'a-b'],
    ['who,whom,from,to\na,b,2001-01-01,', '"who"', { source: 'who', target: 'whom' }, 'a-b'],
    ['[[0,1,2],[1,0,2],[2,2,0]]', 'matrix', { source: 1, target: 2 }, '0-1:2 1-0:2 2-2:0'],
    ['0 1 1\n1 0 0\n1 0 0', 'matrix', { format: 'matrix' }, '1-2 1-3'],
    ['a likes b\nb likes c', 'relation', { format: 'sif' }, 'a-b b-c'],
    [TIMES, 'times', { source: 2, target: 3 }, '1-2 2-3 3-1 3-4 4-2'],
    ['0,1,2\n1,2,3\n2,3,4\n7,8,9', 'numbers the columns', { header: true }, '1-2:3 2-3:4 7-8:9'],
    [',a,b\na,,\nb,2,', 'triangle', { directed: false }, 'b-a:2'],
    ['% asym dynamic\n1 2 +1\n1 2 -1', 'dynamic', { weight: null }, '1>2 1>2'],
    ['# 1\n2 5\n# 2\n3 5', 'LGL', { format: 'edgelist' }, '2-5 3-5'],
  ]) {
    assert.match(
      told(text),
      new RegExp(`${cause}.*${Object.keys(options)[0]}|${Object.keys(options)[0]}.*${cause}`),
      text,
    );
    assert.equal(edgesOf(readGraph(text, options)), edges);
  }
});

test('names are found where yEd and Neo4j keep them', () => {
  const labelsOf = (...nodes) =>
    readGraph(`<graphml><graph>${nodes.join('')}</graph></graphml>`).labels;
  const shape = '<y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode>';
  assert.deepEqual(labelsOf(`<node id="n0"><data key="d">${shape}</data></node>`), ['Ann']);
  const film =
    '<node id="n0" labels=":Film"><data key="label">Film</data><data key="title">Up</data></node>';
  assert.deepEqual(labelsOf(film), ['Up']);
});

test('a faulty matrix is refused, and not read as edges', () => {
  for (const rest of ['a,0,1\nb,1,0\nTotal,1,1', 'a,0,#REF!\nb,1,0']) {
    assert.throws(() => readGraph(`,a,b\n${rest}`), communityError('PARSE_ERROR', 'line'));
  }
});

test('other formats are refused by name', () => {
  for (const [content, name] of [
    ['1 a\n2 b\n#\n1 2', 'TGF'],
    ['# a\nb\n# b\nc', 'LGL'],
    ['<graph xmlns="http://www.cs.rpi.edu/XGMML"/>', 'XGMML'],
    ['<http://a.example/x> <http://a.example/p> <http://a.example/y> .', 'RDF'],
    ['graph TD\na --> b', 'Mermaid'],
    [Buffer.from('PAR1\x15\x04'), 'Parquet'],
  ]) {
    assert.throws(() => readGraph(content), communityError('PARSE_ERROR', name));
  }
});
