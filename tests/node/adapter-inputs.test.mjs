// Matrices, Arrow columns, and the objects that databases and other libraries hand out.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as arrow from 'apache-arrow';
import {
  compare,
  fromCytoscape,
  fromEdges,
  fromMatrix,
  fromNeighbors,
  fromNodeLink,
  leiden,
  members,
} from 'communities-wasm';
import { toCsv } from 'communities-wasm/io';
import cytoscape from 'cytoscape';
import { communityError } from '../support/assertions.mjs';
import { edgesOf } from '../support/graph-files.mjs';

const invalid = (...words) => communityError('INVALID_GRAPH', ...words);
const parsed = (text) => JSON.parse(text);
const decimals = (scale, unscaled) =>
  arrow.makeVector(
    arrow.makeData({
      type: new arrow.Decimal(scale, 38, 128),
      length: 1,
      data: Uint32Array.of(unscaled, 0, 0, 0),
    }),
  );

test('a weight may be the number object of a database', () => {
  const duckDb = { value: 900n, scale: 2, toDouble: () => 9 };
  for (const nine of [{ low: 9, high: 0 }, decimals(0, 9).get(0), duckDb, Object(9), 9n, '9']) {
    assert.equal(edgesOf(fromEdges([['a', 'b', nine]])), 'a-b:9');
    assert.equal(
      edgesOf(fromNodeLink({ links: [{ from: 'a', to: 'b', data: { weight: nine } }] })),
      'a-b:9',
    );
  }
});

test('fromEdges tells keys, weights, headers and further columns apart', () => {
  for (const [rows, edges] of [
    ['[["a","b",0,{"weight":3}],["a","b",1,{}]]', 'a-b:3 a-b:1'],
    ['[["a","b",0,{}],["a","b",1,{}]]', 'a-b a-b'],
    ['[["a","b",0,{}],["b","c",2,{"color":"red"}]]', 'a-b:0 b-c:2'],
    ['[["a","b",null],["b","c",2]]', 'a-b:1 b-c:2'],
    ['[["weight","to","from"],[2,"b","a"]]', 'a-b:2'],
    ['[[0,1,1],[1,2,1],[2,0,1]]', '0-1:1 1-2:1 2-0:1'],
    ['[[0,1,2,2001],[1,2,3,2002],[2,3,4,2003],[3,0,5,2004]]', '0-1:2 1-2:3 2-3:4 3-0:5'],
  ]) {
    assert.equal(edgesOf(fromEdges(parsed(rows))), edges);
  }
});

test('a matrix in the wrong adapter is refused', () => {
  const matrix = Array.from({ length: 6 }, (_, i) =>
    Array.from({ length: 6 }, (_, j) => Number(i !== j && i < 3 === j < 3)),
  );
  assert.throws(() => fromEdges(matrix), invalid('fromMatrix'));
  assert.throws(() => fromNeighbors(matrix), invalid('fromMatrix'));
  assert.throws(() => fromNeighbors(matrix.flat(), { k: 6 }), invalid('fromMatrix'));
  assert.equal(leiden(fromMatrix(matrix)).count, 2);
  assert.equal(fromEdges(matrix, { weight: (row) => row[2] }).source.length, 6);
});

test('fromMatrix reads rows, a flat array and sparse rows alike', () => {
  const rows = parsed('[[1,2,0],[2,0,3],[0,3,0]]');
  const sparse = { indptr: [0, 2, 4, 5], indices: [0, 1, 2, 0, 1], data: [1, 2, 3, 2, 3] };
  for (const matrix of [rows, Float32Array.from(rows.flat()), sparse]) {
    assert.equal(edgesOf(fromMatrix(matrix, { ids: [...'abc'] })), 'a-a:1 a-b:2 b-c:3');
    assert.equal(fromMatrix(matrix, { directed: true }).source.length, 5);
  }
  assert.equal(edgesOf(fromMatrix([0, 2, 3, 0])), '0>1:2 1>0:3');
  assert.equal(
    edgesOf(fromMatrix({ indptr: [0, 1, 1], indices: [1] }, { directed: false })),
    '0-1',
  );
  assert.throws(() => fromMatrix([[0, 1]]), invalid('square'));
  assert.throws(() => fromMatrix([0, NaN, 1, 0]), invalid('matrix[1]', 'NaN'));
  assert.throws(() => fromMatrix({ indptr: [0, 1], indices: [1] }), invalid('indices[0]'));
  assert.throws(() => fromMatrix({ indptr: [0, 2, 1], indices: [1] }), invalid('indptr[1]'));
});

test('fromNeighbors refuses weights of another shape', () => {
  for (const weight of ['[[0,5],[0,6]]', '[[5],[6],[7]]']) {
    assert.throws(() => fromNeighbors([[1], [0]], { weight: parsed(weight) }), invalid('weight'));
  }
  assert.throws(() => fromNeighbors([1, 0], { k: 1, weight: [0, 5, 0, 6] }), invalid('weight'));
});

test('fromCytoscape takes an array of live elements', () => {
  const data = [{ id: 'a' }, { id: 'b' }, { source: 'a', target: 'b', weight: 2 }];
  const cy = cytoscape({ elements: data.map((item) => ({ data: item })) });
  for (const elements of [cy.elements(), cy.edges()]) {
    const graph = fromCytoscape(elements.toArray());
    assert.deepEqual([graph.nodeCount, edgesOf(graph)], [2, 'a-b:2']);
  }
});

test('Arrow columns work as arrays', () => {
  const column = arrow.vectorFromArray;
  const graph = {
    source: column([0n]),
    target: column([1]),
    weight: decimals(2, 950),
    ids: column(['a', 'b']),
  };
  const result = leiden(graph, { initial: column([0, 1]), fixed: column([true, true]) });
  assert.equal(toCsv(graph, result), 'id,community\na,0\nb,1\n');
  assert.deepEqual(members(graph, column([0, 0])), [['a', 'b']]);
  const links = new arrow.Table({ src: column(['a']), dst: column(['b']), weight: graph.weight });
  assert.equal(edgesOf(fromNodeLink({ links })), 'a-b:9.5');
  const lists = column([[1], [0]], new arrow.List(new arrow.Field('item', new arrow.Int32())));
  assert.equal(edgesOf(fromNeighbors(lists, { ids: graph.ids })), 'a-b b-a');
  const halves = column([0, 1.5, 1.5, 0], new arrow.Float16());
  assert.equal(edgesOf(fromMatrix(halves)), '0-1:1.5');
  assert.throws(
    () => leiden({ ...graph, weight: column([null], new arrow.Int32()) }),
    invalid('null'),
  );
});

test('compare takes names as labels', () => {
  assert.deepEqual(
    compare(['x', 'x', 'y', '1'], [0, 0, 1, 1]),
    compare([0, 0, 1, 2], [0, 0, 1, 1]),
  );
  assert.throws(() => compare(['x', null], [0, 0]), communityError('INVALID_OPTION', 'a[1]'));
});
