// Graphs of two kinds of node, from files and adapters.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, fromEdges, fromMatrix, leiden } from 'communities-wasm';
import { readGraph, readLayers } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { output, save } from '../support/command.mjs';
import { assertReads, edgesOf } from '../support/graph-files.mjs';

const bipartite = true;
const RATINGS = [
  [1, 2, 5],
  [2, 1, 3],
  [1, 1, 4],
];
const PARTED = 'left:1>right:2:5 left:2>right:1:3 left:1>right:1:4';
const table = (header) => [header, ...RATINGS].join('\n');

test('every kind of input gives the same two kinds', () => {
  const links = RATINGS.map(([source, target, weight]) => ({ source, target, weight }));
  for (const graph of [
    fromEdges(RATINGS, { bipartite, loops: false }),
    readGraph(table('user,movie,weight'), { bipartite, source: 1, target: 2, loops: false }),
    readGraph(JSON.stringify({ links }), { bipartite }),
    readGraph(table('% bip').replaceAll(',', ' '), { bipartite }),
  ]) {
    assert.equal(edgesOf(graph), PARTED);
    assert.deepEqual(graph.ids, ['left:1', 'right:2', 'left:2', 'right:1']);
    assert.deepEqual(graph.labels, ['1', '2', '2', '1']);
    assert.deepEqual(graph.warnings ?? [], []);
  }
  assert.equal(fromEdges(RATINGS, { bipartite, directed: false }).directed, false);
  assert.equal(readGraph('a,b\nb,a', { bipartite, directed: false }).directed, false);
});

test('no edge is mirrored, listed nodes keep their order, and layers share the prefixes', () => {
  const mixed = 'Source,Target,Type\na,x,Directed\nb,x,Undirected';
  assert.equal(edgesOf(readGraph(mixed, { bipartite })), 'left:a>right:x left:b>right:x');
  const listed = fromEdges([['a', 'x']], { bipartite, nodes: ['x', 'alone', 'a'] });
  assert.deepEqual(listed.ids, ['right:x', 'alone', 'left:a']);
  const { layers } = readLayers('from,to,year\n1,1,2020\n1,2,2021', { bipartite, layer: 'year' });
  assert.deepEqual(layers.map(edgesOf), ['left:1>right:1', 'left:1>right:2']);
});

test('planted groups of users and films are found, though both are numbered from 0', () => {
  const groupOf = { left: (id) => id % 4, right: (id) => Math.floor(id / 10) };
  const ids = [...Array(40).keys()];
  const rows = ids.flatMap((user) =>
    ids
      .filter((film) => groupOf.left(user) === groupOf.right(film) && (user + film) % 3)
      .map((film) => [user, film]),
  );
  const graph = readGraph(['userId,movieId', ...rows].join('\n'), { bipartite });
  const truth = graph.ids.map((id, node) => groupOf[id.split(':')[0]](graph.labels[node]));
  assert.equal(compare(leiden(graph).membership, truth).ari, 1);
});

test('shared ids are warned of where the names tell of two kinds, and only there', () => {
  const warns = (ends, text = table(`${ends},weight`), options) =>
    readGraph(text, options).warnings.some((warning) => warning.includes('bipartite'));
  const two =
    'userId,movieId customer_id,product_id AuthorID,PaperID user,item gene_id,disease_id userid,movieid employee_id,dept_id';
  const one =
    'source,target source_id,target_id user_id,friend_id user1,user2 u,v id,parent follower_id,followee_id citing_paper,cited_paper page_a,page_b caller_id,callee_id winner,loser employee_id,manager_id';
  for (const ends of two.split(' ')) assert.ok(warns(ends), ends);
  for (const ends of one.split(' ')) assert.ok(!warns(ends), ends);
  assert.ok(!warns('', 'userId,movieId\n1,8\n2,9'));
  assert.ok(!warns('userId,movieId', undefined, { bipartite: false }));
  assert.ok(warns('', '[{"user":1,"item":1}]', { source: 'user', target: 'item' }));
});

const PIVOTS = {
  'an empty corner': [
    ',x,y,z\na,1.0,,2\nb,,3,',
    'row:a>column:x:1 row:a>column:z:2 row:b>column:y:3',
  ],
  'a named corner': ['user,x,y,z\na,4,0,0\nb,0,0,2', 'row:a>column:x:4 row:b>column:z:2'],
  'as many rows as columns': [',x,y\na,1,0\nb,0,1', 'row:a>column:x row:b>column:y'],
  'numbers on both sides': [
    'userId,1,2,3\n1,,5.0,\n2,3.5,,',
    'row:1>column:2:5 row:2>column:1:3.5',
  ],
  'numbered rows': [',e1,e2,e3\n0,1,0,0\n1,0,0,1', 'row:0>column:e1 row:1>column:e3'],
  'years on top': ['land,2019,2020\na,0,2\nb,3,0', 'row:a>column:2020:2 row:b>column:2019:3'],
  crosses: ['name;chess;choir\na;x;\nb;;X', 'row:a>column:chess row:b>column:choir'],
  "R's short header": ['"e1" "e2" "e3"\n"a" 1 0 0\n"b" 0 0 1', 'row:a>column:e1 row:b>column:e3'],
  'a title': ['Visits\n,x,y,z\na,1,0,0\nb,0,0,1', 'row:a>column:x row:b>column:z'],
  totals: [',x,y,All\na,2,0,2\nb,0,3,3\nAll,2,3,5', 'row:a>column:x:2 row:b>column:y:3'],
};
for (const [name, [text, edges]] of Object.entries(PIVOTS)) {
  test(`a table of two kinds with ${name} is no list of edges`, () => {
    const graph = assertReads(text, edges, /option bipartite/);
    assert.deepEqual(
      graph.labels,
      graph.ids.map((id) => id.split(':')[1]),
    );
    const asked = readGraph(text, { bipartite });
    assert.equal(edgesOf(asked), edges);
    assert.doesNotMatch(asked.warnings.join(), /bipartite/);
  });
}

test('a long table of numbered users is told from a square one by all its rows', () => {
  const ids = Array.from({ length: 300 }, (_, i) => i + 1);
  const rows = ids
    .slice(0, 250)
    .map((user) => [user, ...ids.map((film) => (film === user ? 4 : ''))]);
  const graph = readGraph([['userId', ...ids], ...rows].join('\n'));
  assert.deepEqual([graph.nodeCount, graph.source.length], [550, 250]);
});

test('lists of edges whose sources never repeat stay lists', () => {
  assertReads('user,item,rating\na,1,5\nb,2,3', 'a-1 b-2', /header/);
  assertReads(',p,q\n0,5,6\n1,6,7', '5-6 6-7', /header/);
  assertReads('a,1,2\nb,3,4\nc,5,6', 'a-1:2 b-3:4 c-5:6');
  assertReads(',0,1,2\n0,5,6,0.5\n1,6,7,2', '5-6:0.5 6-7:2');
});

test('a square matrix that lacks a row is refused, unless it is said to have two kinds', () => {
  const text = ',a,b,c\na,0,1,0\nb,1,0,1';
  assert.throws(() => readGraph(text), communityError('PARSE_ERROR', '2 of 3', 'bipartite'));
  assert.equal(readGraph(text, { bipartite }).nodeCount, 5);
  assert.throws(
    () => readGraph(',x,x,y\na,1,0,0\nb,0,1,1'),
    communityError('PARSE_ERROR', 'column:x'),
  );
});

test('matrices in every form give rows and columns', () => {
  const ids = [...'abxyz'];
  const edges = 'row:a>column:x:2 row:b>column:y:3';
  const rows = [
    [2, 0, 0],
    [0, 3, 0],
  ];
  const sparse = { indices: [0, 1], data: [2, 3], shape: [2, 3] };
  for (const matrix of [
    rows,
    { ...sparse, indptr: [0, 1, 2] },
    { ...sparse, indptr: [0, 1, 2, 2], format: 'csc' },
  ]) {
    const graph = fromMatrix(matrix, { bipartite, ids, loops: false });
    assert.deepEqual([edgesOf(graph), graph.labels], [edges, ids]);
    assert.throws(() => fromMatrix(matrix), communityError('INVALID_GRAPH', 'bipartite'));
  }
  assert.equal(edgesOf(fromMatrix(rows, { bipartite })), 'row:0>column:0:2 row:1>column:1:3');
  const numbered = 'row:1>column:1:2 row:2>column:2:3';
  assert.equal(edgesOf(readGraph('2,0,0\n0,3,0', { bipartite, format: 'matrix' })), numbered);
  const market = '%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 2\n2 2 3';
  assert.equal(edgesOf(readGraph(market, { bipartite })), numbered);
});

test('the command takes --bipartite', async () => {
  save('ratings.csv', table('from,to,weight'));
  assert.match(await output('ratings.csv --bipartite'), /^4 nodes, 3 edges, directed/);
});

test('totals are dropped by their name, and else told of', () => {
  const read = (text, options) => readGraph(text.replaceAll(' / ', '\n'), options);
  for (const [text, nodeCount, warning] of [
    ['from,a,b,c,All / a,0,1,2,3 / b,2,0,4,6 / c,1,1,0,2 / All,3,2,6,11', 3, /dropped as totals/],
    ['p,x,y,z,Total / ann,1,0,1,2 / bob,0,1,1,2 / cy,0,1,1,2', 6, /last column/],
    [
      'Sum of n,Column Labels,, / Row Labels,e1,e2,Grand Total / ann,1,,1 / bob,2,1,3 / Grand Total,3,1,4',
      4,
      /last row/,
    ],
    ['Name;A;B;C;Summe / ann;1;;1;2 / bob;;1;1;2 / cy;1;1;1;3', 7, /"column:Summe" is the sum/],
    ['userId,1,2,3 / 1,4.0,,3.0 / 2,,5.0, / 3,2.0,2.0,', 3, /same numbers.*bipartite/],
    [',a,b / b,.5, / c,.2,.3', 4, /"b" names both/],
  ]) {
    const graph = read(text);
    assert.equal(graph.nodeCount, nodeCount, text);
    assert.match(graph.warnings.join(), warning);
  }
  const correlations =
    'a,b,c,d / 1.0,0.5,-0.2,0.1 / 0.5,1.0,0.3,0.1 / -0.2,0.3,1.0,0.4 / 0.1,0.1,0.4,1.0';
  assert.throws(() => read(correlations), /format to "matrix"/);
  assert.deepEqual(read(correlations, { format: 'matrix' }).ids, [...'abcd']);
});
