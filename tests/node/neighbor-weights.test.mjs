// fromNeighbors with the weights 'jaccard' and 'umap'.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromNeighbors } from 'communities-wasm';
import { assertClose, communityError } from '../support/assertions.mjs';
import { joinedPairs } from '../support/plain-measures.mjs';

const lists = [
  [1, 2, 3],
  [0, 2, 4],
  [3, 1, 4],
  [4, 2, 1],
  [3, 2, 1],
];
const distances = lists.map(() => [1, 2, 3]);

function assertWeighs(graph, weigh) {
  const pairs = new Set(lists.flatMap((list, a) => list.map((b) => String([a, b].sort()))));
  assert.equal(graph.source.length, pairs.size);
  for (const [a, b, weight] of joinedPairs(graph)) assertClose(weight, weigh(a, b), 1e-6);
}

test('jaccard weighs each pair once, by the lists with their own nodes', () => {
  assertWeighs(fromNeighbors(lists, { weight: 'jaccard' }), (a, b) => {
    const [first, second] = [a, b].map((node) => [node, ...lists[node]]);
    return (
      first.filter((node) => second.includes(node)).length / new Set([...first, ...second]).size
    );
  });
});

test('umap has the weights that pen and paper give, with or without the node itself', () => {
  // The strengths are 1, x and x squared, and add up to log2 4.
  const x = (Math.sqrt(5) - 1) / 2;
  const strength = (a, b) => [1, x, x * x][lists[a].indexOf(b)] ?? 0;
  const union = (a, b) => strength(a, b) + strength(b, a) - strength(a, b) * strength(b, a);
  assertWeighs(fromNeighbors(lists, { weight: 'umap', distances }), union);
  const flat = Int32Array.from(lists.flatMap((list, node) => [node, ...list]));
  const scaled = distances.flatMap((row) => [0, ...row].map((distance) => distance * 1e-30));
  assertWeighs(fromNeighbors(flat, { k: 4, weight: 'umap', distances: scaled }), union);
});

test('equal points and short rows get weight 1', () => {
  const graph = fromNeighbors([[1, 2], [0, -1], []], {
    weight: 'umap',
    distances: [[0, 0], [5, Infinity], []],
  });
  assert.deepEqual([...graph.weight], [1, 1]);
});

test('what does not fit is refused', () => {
  for (const [options, code, word] of [
    [{ weight: 'umap' }, 'INVALID_OPTION', 'distances'],
    [{ distances }, 'INVALID_OPTION', 'distances'],
    [{ weight: 'jaccard', directed: true }, 'INVALID_OPTION', 'directed'],
    [{ weight: 'cosine' }, 'INVALID_OPTION', 'umap'],
    [{ weight: 'umap', distances: [...distances, [1]] }, 'INVALID_GRAPH', 'distances'],
    [
      { weight: 'umap', distances: distances.with(2, [1, -2, 3]) },
      'INVALID_GRAPH',
      'neighbors[2][1]',
    ],
  ]) {
    assert.throws(() => fromNeighbors(lists, options), communityError(code, word));
  }
});
