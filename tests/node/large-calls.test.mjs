// What only large inputs meet: the core's check of ids, iterations by their gain, and warmUp.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import * as threads from 'communities-wasm/threads';
import * as worker from 'communities-wasm/worker';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { groupedGraph, shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import { disconnectedCommunities, plainModularity } from '../support/plain-measures.mjs';

const { leiden, lfr, plantedPartition } = main;
const large = (kind) => groupedGraph({ nodeCount: 8000, edgeCount: 30_001, ...kind });

test('a bad id in a long array is named as in a short one', async () => {
  const { source, target, nodeCount } = large();
  const withId = (ends, position, id) => Int32Array.from(ends).fill(id, position, position + 1);
  const edges = withId([...source, ...target], 60_001, -1);
  for (const [graph, ...expected] of [
    [
      { source, target: withId(target, 30_000, 8000), nodeCount },
      'INVALID_GRAPH',
      'target[30000]',
      'nodeCount (8000)',
    ],
    [{ source: withId(source, 4097, -3), target }, 'INVALID_GRAPH', 'source[4097]', '-3'],
    [{ source: withId(source, 0, main.MAX_NODES), target }, 'TOO_LARGE', 'source[0]', 'fromEdges'],
    [{ edges }, 'INVALID_GRAPH', 'edges[60001]', '-1'],
    [{ source, target, weight: withId(source, 9, -2) }, 'INVALID_GRAPH', 'weight[9]'],
  ]) {
    assert.throws(() => leiden(graph), communityError(...expected));
    await assert.rejects(worker.louvain(graph), communityError(...expected));
  }
  await assert.rejects(worker.leiden({ edges }, { transfer: true }), /edges\[60001\]/);
  assert.equal(edges.length, 60_002, 'a refused array was taken');
});

test('without nodeCount, the largest id of a long array decides', () => {
  const { source, target } = large();
  target[12_345] = 9000;
  assert.deepEqual(leiden({ source, target }), leiden({ source, target, nodeCount: 9001 }));
});

test('default Leiden keeps its promises on large graphs of every kind', () => {
  for (const kind of [{}, { weighted: true }, { directed: true }]) {
    const graph = large(kind);
    const events = [];
    const result = leiden(graph, { levels: true, onProgress: (event) => events.push(event) });
    assertProgress(events);
    assert.deepEqual(disconnectedCommunities(graph, result.membership), []);
    assert.deepEqual(leiden(shuffleEdges(graph, 2)).membership, result.membership);
    assert.ok(result.levels.length > 2);
    for (const { quality, membership } of result.levels) {
      assertClose(quality, plainModularity(graph, membership));
    }
  }
});

test('default Leiden goes on while iterations gain, and a given number is exact', () => {
  const clear = plantedPartition({ nodeCount: 5000, communitySize: 250, degree: 20, mixing: 0.1 });
  const sizes = { nodeCount: 5000, maxDegree: 60, minSize: 20, maxSize: 200 };
  const slow = lfr({ ...sizes, degree: 15, mixing: 0.2, weightMixing: 0.4 });
  assert.ok(leiden(clear).stats.iterations <= 2);
  assert.ok(leiden(slow).stats.iterations > 2);
  assert.ok(leiden(slow).quality > leiden(slow, { iterations: 2 }).quality);
  for (const graph of [clear, slow])
    assert.equal(leiden(graph, { iterations: 3 }).stats.iterations, 3);
});

test('warmUp starts the worker, changes no result, and can be aborted', async () => {
  const expected = leiden(large());
  for (const entry of [main, worker, worker.createWorker()]) {
    assert.equal(await entry.warmUp(), undefined);
    assert.deepEqual(await entry.leiden(large()), expected);
  }
  const team = threads.createWorker({ threads: 2 });
  await assert.rejects(team.warmUp({ signal: AbortSignal.abort('stale') }), /stale/);
  await team.warmUp();
  assert.equal((await team.leiden(twoTriangles())).count, 2);
});
