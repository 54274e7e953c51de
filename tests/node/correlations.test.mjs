// The diagonal and the symmetry of matrices that were computed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import Graph from 'graphology';
import createGraph from 'ngraph.graph';
import { communityError } from '../support/assertions.mjs';
import { output, save, shell } from '../support/command.mjs';
import { assertReads, edgesOf } from '../support/graph-files.mjs';

const { fromMatrix } = main;
const loops = false;
const rowsOf = (diagonal, upper = 0.5, lower = upper) => [
  [diagonal, upper, 0.25],
  [lower, diagonal, 0],
  [0.25, 0, diagonal],
];
const csvOf = (rows) => ['name,a,b,c', ...rows.map((row, i) => ['abc'[i], ...row])].join('\n');

test('every adapter leaves out loops, and keeps their nodes', () => {
  const pairs = [[...'cc'], [...'ab']];
  const links = pairs.map(([source, target]) => ({ source, target }));
  const [graphology, ngraph] = [new Graph({ type: 'undirected' }), createGraph()];
  for (const pair of pairs) {
    graphology.mergeEdge(...pair);
    ngraph.addLink(...pair);
  }
  const elements = [...[...'cab'].map((id) => ({ id })), ...links].map((data) => ({ data }));
  for (const graph of [
    main.fromEdges(pairs, { loops }),
    main.fromNodeLink({ links }, { loops }),
    main.fromGraphology(graphology, { loops }),
    main.fromNgraph(ngraph, { loops }),
    main.fromCytoscape(elements, { loops }),
    main.fromNeighbors([[0], [2], []], { loops, ids: [...'cab'] }),
    readGraph('from,to\nc,c\na,b', { loops }),
  ]) {
    assert.deepEqual([edgesOf(graph), graph.ids], ['a-b', [...'cab']]);
  }
});

test('a diagonal that is left out may hold anything', () => {
  for (const diagonal of [1, NaN, Infinity, null, 'self']) {
    const rows = rowsOf(diagonal);
    assert.equal(edgesOf(fromMatrix(rows, { loops })), '0-1:0.5 0-2:0.25');
    assert.equal(edgesOf(fromMatrix(rows.flat(), { loops })), '0-1:0.5 0-2:0.25');
    assert.equal(edgesOf(readGraph(JSON.stringify(rows), { loops })), '0-1:0.5 0-2:0.25');
    const graph = readGraph(csvOf(rows), { loops });
    assert.deepEqual([edgesOf(graph), graph.warnings], ['a-b:0.5 a-c:0.25', []]);
    const market = `%%MatrixMarket matrix array real symmetric\n2 2\n${diagonal}\n3\n${diagonal}`;
    assert.equal(edgesOf(readGraph(market, { loops })), '2-1:3');
  }
  assert.throws(
    () => readGraph(csvOf(rowsOf('Inf')).slice(4)),
    communityError('PARSE_ERROR', 'loops'),
  );
});

test('a diagonal of one number is warned of, in any form, until the option says what to do', () => {
  const rows = rowsOf(1).with(2, [0.25, 0, 0.9999999999999998]);
  const melted = 'from,to,weight\na,a,1\na,b,0.5\nb,b,1';
  for (const text of [csvOf(rows), JSON.stringify(rows), melted]) {
    assert.match(readGraph(text).warnings.join(), /diagonal is 1 .*option loops/);
    assert.doesNotMatch(readGraph(text, { loops: true }).warnings.join(), /loops/);
  }
  assertReads(',a,b\na,2,1\nb,1,3', 'a-a:2 a-b:1 b-b:3');
  assertReads(',a,b\na,2,1\nb,1,0', 'a-a:2 a-b:1');
});

test('rounding in the last bits leaves a matrix symmetric, with each pair once', () => {
  const isDirected = (upper, lower, Type = Array) =>
    fromMatrix(Type.from(rowsOf(0, upper, lower).flat())).directed;
  assert.equal(isDirected(0.3, 0.1 + 0.2), false);
  assert.equal(isDirected(1e-17, -2e-17), false);
  assert.equal(isDirected(0.3, 0.30000004, Float32Array), false);
  assert.equal(isDirected(0.3, 0.30000004), true);
  assert.equal(isDirected(0.3, 0.3001, Float32Array), true);
  assert.equal(isDirected(1e7, 1e7 + 1), true);
  assert.equal(fromMatrix([0, 1e-20, 2e-20, 0]).directed, true);
  const undirected = fromMatrix(rowsOf(0, 0.3, 0.1 + 0.2), { directed: false });
  assert.equal(edgesOf(undirected), '0-1:0.3 0-2:0.25');
});

test('a written matrix may also differ in its last digit, but in no more', () => {
  const read = (upper, lower) => readGraph(csvOf(rowsOf(0, upper, lower)));
  for (const pair of [
    [0.4123, 0.4124],
    ['0.400', 0.401],
    [0.30000001, 0.30000004],
    [123.456, 123.457],
    [0, 0.0001],
  ]) {
    const { directed, warnings } = read(...pair);
    assert.deepEqual([directed, warnings], [false, []], `${pair}`);
  }
  for (const pair of [
    [0.4123, 0.4126],
    [0.4, 0.5],
    [1000, 1001],
    [0.41, 0.43],
    [0.3, 0.3000000301234567],
  ]) {
    assert.equal(read(...pair).directed, true, `${pair}`);
  }
  assert.match(read(0.41, 0.42).warnings[0], /0.41 and 0.42.*undirected/);
});

test('the command names its own flag for the diagonal', async () => {
  save('correlations.csv', csvOf(rowsOf(1)));
  assert.match((await shell('communities-wasm correlations.csv')).err, /add --no-loops/);
  assert.match(await output('correlations.csv --no-loops'), /^3 nodes, 2 edges/);
});
