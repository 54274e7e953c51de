// fastGreedy, walktrap, and the cut that they share with girvanNewman.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cutDendrogram, fastGreedy, girvanNewman, walktrap } from 'communities-wasm';
import * as worker from 'communities-wasm/worker';
import {
  assertClose,
  assertLabelledBySize,
  assertProgress,
  communityError,
} from '../support/assertions.mjs';
import { groupedGraph, randomBelow, shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import { plainFastGreedy, plainWalktrap } from '../support/plain-dendrograms.mjs';
import { plainModularity } from '../support/plain-measures.mjs';

/** Real weights leave no ties, but for two nodes that are a component of their own. Node 13 is alone. */
function tieless(seed) {
  const below = randomBelow(seed);
  const source = Array.from({ length: 30 }, (_, edge) => edge % 13);
  const target = source.map((node, edge) => {
    const [first, size] = node < 9 ? [0, 9] : [9, 4];
    return first + (edge < 13 ? (node - first + 1) % size : below(size));
  });
  return {
    source,
    target,
    weight: source.map(() => 0.1 + below(1e6) / 1e6),
    nodeCount: 14,
    directed: seed % 3 === 0,
  };
}

const mergesOf = ({ dendrogram: { left, right } }) =>
  Array.from(left, (cluster, i) => [cluster, right[i]]);

test('on graphs without ties, the merges are those of the plain versions', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const graph = tieless(seed);
    const [balanced, steps] = [seed % 2 === 0, 1 + (seed % 5)];
    assert.deepEqual(
      mergesOf(fastGreedy(graph, { balanced })),
      plainFastGreedy(graph, { balanced }),
      `seed ${seed}`,
    );
    assert.deepEqual(
      mergesOf(walktrap(graph, { steps })),
      plainWalktrap(graph, { steps }),
      `seed ${seed}`,
    );
  }
});

for (const [name, find] of Object.entries({ fastGreedy, walktrap, girvanNewman })) {
  test(`${name} gives its best cut, and any other by count or by cutDendrogram`, () => {
    const graph = { ...tieless(3), weight: undefined };
    const events = [];
    const result = find(graph, { onProgress: (event) => events.push(event) });
    assertProgress(events);
    assertLabelledBySize(result);
    assertClose(result.modularity, plainModularity(graph, result.membership));
    assert.deepEqual(find(shuffleEdges(graph, 1)), result);
    const stored = JSON.parse(
      JSON.stringify(result, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)),
    );
    for (let count = 3; count <= 14; count++) {
      const cut = cutDendrogram(stored, count);
      assert.equal(new Set(cut).size, count);
      assert.deepEqual(cut, find(graph, { count }).membership);
      assert.ok(plainModularity(graph, cut) <= result.modularity + 1e-12);
    }
    for (const count of [2, 15]) {
      const refusal = communityError('INVALID_OPTION', '3 connected', '14 nodes');
      assert.throws(() => cutDendrogram(result, count), refusal);
      assert.throws(() => find(graph, { count }), refusal);
    }
    assert.equal(find({ edges: [] }).count, 0);
  });
}

test('a damaged dendrogram is refused', () => {
  const cut = (left, right) => () =>
    cutDendrogram({ membership: [0, 0, 0], dendrogram: { left, right } }, 2);
  assert.throws(cut([0, 0], [1, 2]), communityError('INVALID_OPTION', 'dendrogram.left[1]'));
  assert.throws(cut([0], [3]), communityError('INVALID_OPTION', 'dendrogram.right[0]'));
  assert.throws(cut([0], []), communityError('INVALID_OPTION', 'dendrogram.right.length'));
  assert.throws(
    () => cutDendrogram({ membership: [0] }, 1),
    communityError('INVALID_OPTION', 'fastGreedy'),
  );
});

test('past their sizes they point to leiden, and they refuse negative weights', () => {
  for (const [find, most] of [
    [fastGreedy, 1e6],
    [walktrap, 250_000],
  ]) {
    assert.throws(
      () => find({ edges: new Uint32Array(2 * most + 2) }),
      communityError('TOO_LARGE', String(most), 'leiden'),
    );
    assert.throws(
      () => find({ edges: [0, 1], weight: [-1] }),
      communityError('INVALID_GRAPH', 'weight[0]'),
    );
  }
  assert.throws(
    () => walktrap(twoTriangles(), { steps: 0 }),
    communityError('INVALID_OPTION', 'steps'),
  );
});

test('a long run can be aborted', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(
    worker.walktrap(groupedGraph({ nodeCount: 30_000, edgeCount: 200_000 }), options),
    { name: 'AbortError' },
  );
  assert.equal((await worker.fastGreedy(twoTriangles())).count, 2);
});

test('around a hub too, each merge of fastGreedy is the best that is left', () => {
  for (const seed of [1, 2, 3, 4]) {
    const below = randomBelow(seed);
    const [balanced, directed] = [seed % 2 === 0, seed > 2];
    const pairs = Array.from({ length: 1300 }, (_, i) => [
      i < 900 ? below(2) : below(700),
      2 + (i % 698),
    ]);
    const [source, target] = [0, 1].map((end) => pairs.map((pair, i) => pair[(end + (i % 3)) % 2]));
    const weight = pairs.map((_, i) => (1 + below(1000)) / (i < 900 ? 1 : 20));
    const total = weight.reduce((sum, value) => sum + value);
    let clusterOf = [...Array(700).keys()];
    mergesOf(fastGreedy({ source, target, weight, directed }, { balanced })).forEach(
      (merged, step) => {
        const [out, into, sizes] = [[], [], []].map(() => new Float64Array(1400));
        const between = new Map();
        for (const cluster of clusterOf) sizes[cluster]++;
        weight.forEach((value, edge) => {
          const [a, b] = [clusterOf[source[edge]], clusterOf[target[edge]]];
          for (const [from, to] of [[a, b], directed ? [a, b] : [b, a]]) {
            out[from] += value / 2;
            into[to] += value / 2;
          }
          const key = 1400 * Math.min(a, b) + Math.max(a, b);
          if (a !== b) between.set(key, (between.get(key) ?? 0) + value);
        });
        const scoreOf = (key) => {
          const [a, b] = [Math.floor(key / 1400), key % 1400];
          const gain = between.get(key) - (out[a] * into[b] + into[a] * out[b]) / total;
          return balanced && gain > 0
            ? (gain * Math.min(sizes[a], sizes[b])) / Math.max(sizes[a], sizes[b])
            : gain;
        };
        assertClose(
          scoreOf(1400 * merged[0] + merged[1]),
          Math.max(...Array.from(between.keys(), scoreOf)),
          1e-7,
        );
        clusterOf = clusterOf.map((cluster) => (merged.includes(cluster) ? 700 + step : cluster));
      },
    );
  }
});
