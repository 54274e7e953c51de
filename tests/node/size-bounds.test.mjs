// Both size bounds at once: small communities grow where they cannot merge.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, lfr, louvain, ringOfCliques } from 'communities-wasm';
import { disconnectedCommunities } from '../support/plain-measures.mjs';

const SEEDS = [0, 1, 2, 3, 4];
const LFR = { nodeCount: 2000, degree: 20, maxDegree: 50, minSize: 20, maxSize: 100, mixing: 0.3 };

function treeOf(nodeCount, parentOf) {
  const source = Uint32Array.from({ length: nodeCount - 1 }, (_, i) => i + 1);
  return { source, target: source.map(parentOf), nodeCount };
}

function assertWithin(graph, find, options) {
  const { membership, sizes, stats } = find(graph, options);
  const outside = sizes.filter((size) => size < options.minSize || size > options.maxSize);
  assert.deepEqual([[...outside], stats.undersized], [[], 0], JSON.stringify(options));
  if (find === leiden) assert.deepEqual(disconnectedCommunities(graph, membership), []);
}

for (const [name, find] of Object.entries({ leiden, louvain })) {
  test(`${name} cuts each clique of 11 into 6 and 5`, () => {
    const graph = ringOfCliques({ cliques: 4, size: 11 });
    for (const seed of SEEDS) {
      const { membership, sizes } = find(graph, { minSize: 5, maxSize: 10, seed });
      assert.deepEqual([...sizes], [6, 6, 6, 6, 5, 5, 5, 5]);
      const pairs = new Set(Array.from(membership, (label, v) => `${label} ${graph.truth[v]}`));
      assert.equal(pairs.size, 8, 'a community spans two cliques');
    }
  });

  test(`${name} leaves no small community in LFR graphs, also under tight bounds`, () => {
    for (const seed of SEEDS) {
      const graph = lfr({ ...LFR, seed });
      for (const [minSize, maxSize] of [
        [20, 40],
        [30, 36],
        [5, 6],
      ]) {
        assertWithin(graph, find, { minSize, maxSize, seed });
      }
    }
  });

  test(`${name} counts the communities that must stay small`, () => {
    const star = treeOf(200_000, () => 0);
    assert.equal(find(star, { minSize: 5, maxSize: 10 }).stats.undersized, star.nodeCount - 10);
    assert.equal(find({ edges: [0, 1, 2, 3, 3, 4] }, { minSize: 3 }).stats.undersized, 1);
    assert.equal(find({ edges: [0, 1] }).stats.undersized, 0);
  });
}

test('on a path, a want is handed along until a community has nodes to spare', () => {
  const path = treeOf(600, (node) => node - 1);
  for (const seed of SEEDS) assertWithin(path, leiden, { minSize: 7, maxSize: 12, seed });
});

test('fixed nodes are not taken', () => {
  const graph = ringOfCliques({ cliques: 4, size: 11 });
  const fixed = Array.from(graph.truth, (_, node) => node % 11 < 6);
  const options = { minSize: 5, maxSize: 10, initial: graph.truth, fixed, keepLabels: true };
  const { membership, stats } = leiden(graph, options);
  assert.deepEqual(
    membership.filter((_, node) => fixed[node]),
    graph.truth.filter((_, node) => fixed[node]),
  );
  assert.equal(stats.undersized, 0);
});
