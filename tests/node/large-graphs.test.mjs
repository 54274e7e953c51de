// Large graphs are searched under other ids, and clear ones by a shorter course. Neither may show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import * as lite from 'communities-wasm/lite';
import { createWorker } from 'communities-wasm/threads';
import { assertClose, assertProgress } from '../support/assertions.mjs';
import { shuffleEdges, shuffleIds } from '../support/graphs.mjs';
import { withWeights } from '../support/weights.mjs';

function planted(nodeCount, degree, mixing) {
  const { source, target } = main.plantedPartition({
    nodeCount,
    communitySize: 50,
    degree,
    mixing,
  });
  return shuffleIds({ source, target, nodeCount: nodeCount + 10 }, 1);
}

const noisy = planted(34_000, 6, 0.4);
const clear = planted(70_000, 8, 0.05);
const GRAPHS = {
  'a noisy graph': noisy,
  'a weighted, directed graph': { ...withWeights(noisy, 'lognormal'), directed: true },
  'a clear graph': clear,
};

function assertNumberedBySizeAndLowestNode(membership, count) {
  const [sizes, lowest] = [new Array(count).fill(0), []];
  membership.forEach((label, node) => (sizes[label]++, (lowest[label] ??= node)));
  const labels = [...sizes.keys()];
  const sorted = labels.toSorted((a, b) => sizes[b] - sizes[a] || lowest[a] - lowest[b]);
  assert.deepEqual(sorted, labels);
}

for (const [name, graph] of Object.entries(GRAPHS)) {
  test(`${name} gets its result and levels by its own ids`, () => {
    const events = [];
    const result = main.leiden(graph, { levels: true, onProgress: (event) => events.push(event) });
    assertProgress(events);
    assertClose(result.modularity, main.quality(graph, result.membership));
    assert.ok(main.describeCommunities(graph, result.membership).connected.every(Boolean));
    assert.ok(result.levels.length > 1);
    assert.deepEqual(result.levels.at(-1).membership, result.membership);
    for (const { membership, count, quality } of result.levels) {
      assertClose(quality, main.quality(graph, membership));
      assertNumberedBySizeAndLowestNode(membership, count);
      const above = [];
      const nests = (label, node) =>
        (above[label] ??= result.membership[node]) === result.membership[node];
      assert.ok(membership.every(nests));
    }
  });

  test(`${name} gets one result in any edge order, from either core, and as a tree`, () => {
    const { membership } = main.leiden(graph, { seed: 4 });
    assert.deepEqual(lite.leiden(shuffleEdges(graph, 1), { seed: 4 }).membership, membership);
    const tree = main.hierarchicalLeiden(graph, { seed: 4, splitAbove: 1e6 });
    assert.deepEqual(tree.memberships[0], membership);
  });
}

test('a clear graph is not refined, and loses little by that', () => {
  const refinesBase = (graph) => {
    const events = [];
    main.leiden(graph, { onProgress: (event) => events.push(event) });
    return events.some(({ phase, level }) => phase === 'refine' && level === 0);
  };
  assert.deepEqual([clear, noisy].map(refinesBase), [false, true]);
  const thorough = main.leiden(clear, { iterations: 2, tolerance: 0 });
  assert.ok(main.leiden(clear).modularity > thorough.modularity - 0.0012);
});

test('a clear graph keeps to bounds on the sizes', () => {
  const { sizes, stats } = main.leiden(clear, { minSize: 200, maxSize: 1000 });
  const isolated = main.connectedComponents(clear).count - 1;
  assert.ok(sizes.every((size) => size <= 1000));
  assert.equal(sizes.filter((size) => size < 200).length, stats.undersized);
  assert.ok(stats.undersized <= isolated);
});

test('threads agree on a graph that is sorted by buckets', async (t) => {
  const graph = planted(400_000, 3, 0.05);
  const workers = [2, 3].map((threads) => createWorker({ threads }));
  t.after(() => workers.forEach((worker) => worker.terminate()));
  const result = await workers[0].leiden(graph);
  assert.deepEqual(await workers[1].leiden(shuffleEdges(graph, 1)), result);
  assertClose(result.modularity, main.quality(graph, result.membership));
});

test('options that name nodes by their ids still mean those nodes', () => {
  const { nodeCount } = noisy;
  const initial = Uint32Array.from({ length: nodeCount }, (_, node) => node);
  const fixed = new Uint8Array(nodeCount).fill(1, 0, 100);
  const pinned = main.leiden(noisy, { initial, fixed }).membership;
  assert.equal(new Set(pinned.subarray(0, 100)).size, 100);

  const nodeSize = new Float64Array(nodeCount).fill(1).fill(500, 0, 100);
  const { membership, sizes } = main.leiden({ ...noisy, nodeSize }, { maxSize: 500 });
  assert.ok(membership.subarray(0, 100).every((label) => sizes[label] === 1));
});

test('the natural order follows the ids, however many other nodes there are', () => {
  const small = planted(3000, 6, 0.4);
  const spread = (ends) => ends.map((node) => 20 * node);
  const large = {
    source: spread(small.source),
    target: spread(small.target),
    nodeCount: 20 * small.nodeCount,
  };
  const [first, second] = [small, large].map((graph) =>
    main.louvain(graph, { order: 'natural', schedule: 'sweep', tolerance: 0 }),
  );
  const ofSpread = first.membership.map((_, node) => second.membership[20 * node]);
  assert.equal(main.compare(ofSpread, first.membership).vi, 0);
});
