// overlappingLeiden: the shape of a cover, and whether it finds planted and published ones.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, members, overlappingLeiden } from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { bestMatchF1, membersOfCover, plantedCover } from '../support/covers.mjs';
import { shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import { edgesOf, sum } from '../support/plain-measures.mjs';
import { refusalOf } from '../support/promises.mjs';
import { loadCover, needsData } from '../support/real-graphs.mjs';

test('a node between two cliques is in both, by the weight of its edges', () => {
  const clique = (nodes) => nodes.flatMap((a) => nodes.filter((b) => a < b).flatMap((b) => [a, b]));
  const cover = overlappingLeiden({ edges: [...clique([0, 1, 2, 3, 4]), ...clique([4, 5, 6, 7])] });
  assert.deepEqual(membersOfCover(cover), [
    [0, 1, 2, 3, 4],
    [4, 5, 6, 7],
  ]);
  assert.deepEqual([...cover.share.subarray(4, 6)], [4 / 7, 3 / 7]);
  assert.deepEqual([...cover.edgeMembership], [...Array(10).fill(0), ...Array(6).fill(1)]);
});

test('every cover has the promised shape, in any edge order', () => {
  const calls = arbitraryCall()
    .map(
      ({
        graph,
        options: { initial, fixed, keepLabels, levels, minSize, maxSize, ...options },
      }) => ({ graph, options }),
    )
    .filter(
      ({ graph, options }) => !refusalOf(graph, options) && !graph.weight?.some((w) => w < 0),
    );
  const check = ({ graph, options }) => {
    const cover = overlappingLeiden(graph, options);
    const lists = membersOfCover(cover);
    assert.equal(cover.offsets.length, graph.nodeCount + 1);
    lists.forEach((list, i) =>
      assert.ok(new Set(list).size === list.length && list.length >= (lists[i + 1]?.length ?? 1)),
    );
    for (let node = 0; node < graph.nodeCount; node++) {
      const shares = cover.share.slice(cover.offsets[node], cover.offsets[node + 1]);
      assertClose(sum(shares), 1);
      assert.deepEqual(shares, shares.toSorted().reverse());
    }
    [...edgesOf(graph)].forEach(([from, to], edge) =>
      assert.ok(lists[cover.edgeMembership[edge]].some((node) => node === from || node === to)),
    );
    assert.deepEqual(
      overlappingLeiden(shuffleEdges(graph, 1), options).communities,
      cover.communities,
    );
  };
  fc.assert(fc.property(calls, check), drawing(300));
});

test('it finds planted communities, however many there are', () => {
  for (const nodeCount of [300, 10_000]) {
    const { graph, truth } = plantedCover({ nodeCount, seed: 5 });
    const scores = bestMatchF1(membersOfCover(overlappingLeiden(graph)), truth);
    assert.ok(Math.min(...scores) >= 0.9, `${scores} on ${nodeCount} nodes`);
  }
});

test('it finds published circles better than leiden does', needsData, () => {
  const { graph, truth } = loadCover('facebook-ego-348');
  const totalOf = (find) =>
    sum([0, 1, 2, 3, 4].flatMap((seed) => bestMatchF1(find({ seed }), truth)));
  const overlapping = totalOf((options) => membersOfCover(overlappingLeiden(graph, options)));
  assert.ok(overlapping > totalOf((options) => members(graph, leiden(graph, options).membership)));
});

test('a star of a million leaves finishes, with progress', () => {
  const target = new Uint32Array(1e6).map((_, leaf) => leaf + 1);
  const events = [];
  const { count } = overlappingLeiden(
    { source: new Uint32Array(1e6), target },
    { onProgress: (event) => events.push(event) },
  );
  assertProgress(events);
  assert.equal(count, 1);
});

test('what it cannot honour is refused by name', () => {
  for (const option of [{ count: 2 }, { maxSize: 3 }, { levels: true }, { initial: [] }]) {
    assert.throws(
      () => overlappingLeiden(twoTriangles(), option),
      communityError('INVALID_OPTION', ...Object.keys(option)),
    );
  }
  assert.throws(
    () => overlappingLeiden({ edges: [0, 1], weight: [-1] }),
    communityError('INVALID_GRAPH', 'weight[0]'),
  );
});
