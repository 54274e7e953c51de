// What happens to the caller's arrays.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import { compare, leiden, quality } from 'communities-wasm/worker';
import { communityError } from '../support/assertions.mjs';
import { randomBelow, twoTriangles } from '../support/graphs.mjs';

const expected = main.leiden(twoTriangles());
const GRAPH_BYTES = 56;

/** Both arrays of the graph in one buffer, from `offset` on. */
function graphIn(buffer, offset = 0) {
  const ends = new Uint32Array(buffer, offset, 14);
  ends.set([...twoTriangles().source, ...twoTriangles().target]);
  return { source: ends.subarray(0, 7), target: ends.subarray(7) };
}

test('inputs are read when the call is made, and are left as they were', async () => {
  const { source, target } = twoTriangles();
  const graph = { source, target: [...target], weight: Buffer.alloc(7, 1) };
  const membership = expected.membership.slice();
  const options = { resolution: 1 };
  const calls = Promise.all([leiden(graph, options), quality(graph, membership)]);
  for (const array of [...Object.values(graph), membership]) array.fill(0);
  options.resolution = 100;
  const [result, score] = await calls;
  assert.deepEqual(result.membership, expected.membership);
  assert.equal(score, main.quality(twoTriangles(), expected.membership));
  assert.equal(source.length, 7);
});

test('ids and unknown fields are not sent', async () => {
  const extra = new Uint8Array(4);
  const graph = { ...twoTriangles(), ids: [Symbol('uncloneable')], draw() {}, extra };
  assert.deepEqual(await leiden(graph, { transfer: true }), expected);
  assert.equal(extra.length, 4);
});

test('transfer takes the buffers at once, and a second use is refused', async () => {
  const graph = twoTriangles();
  const call = leiden(graph, { transfer: true });
  assert.deepEqual([graph.source.length, graph.target.length], [0, 0]);
  assert.deepEqual(await call, expected);
  await assert.rejects(leiden(graph), communityError('INVALID_GRAPH', 'source is detached'));
});

test('transfer takes a buffer that two inputs fill, and one array given twice', async () => {
  const buffer = new ArrayBuffer(GRAPH_BYTES);
  assert.deepEqual(await leiden(graphIn(buffer), { transfer: true }), expected);
  assert.equal(buffer.byteLength, 0);

  const loops = Uint32Array.of(0, 1, 2);
  assert.equal((await leiden({ source: loops, target: loops }, { transfer: true })).count, 3);
  assert.equal(loops.length, 0);
});

test('transfer copies from a buffer that holds more, or is shared', async () => {
  const graphs = [
    graphIn(new ArrayBuffer(GRAPH_BYTES + 4)),
    graphIn(new ArrayBuffer(GRAPH_BYTES + 4), 4),
    graphIn(new SharedArrayBuffer(GRAPH_BYTES)),
  ];
  for (const graph of graphs) {
    const call = leiden(graph, { transfer: true });
    assert.deepEqual(graph.source, twoTriangles().source);
    graph.source.fill(0);
    assert.deepEqual(await call, expected);
  }
});

test('transfer copies a buffer that cannot be moved', async () => {
  const edges = new Uint32Array(new WebAssembly.Memory({ initial: 1 }).buffer);
  assert.equal((await leiden({ edges }, { transfer: true })).count, 1);
  assert.equal(edges.length, 16384);
});

test('a call that fails its checks transfers nothing', async () => {
  const graph = { ...twoTriangles(), nodeCount: 2 };
  await assert.rejects(leiden(graph, { transfer: true }), communityError('INVALID_GRAPH'));
  assert.equal(graph.source.length, 7);
});

test("a long input is copied into the last one's buffer, and arrives as it was at the call", async (t) => {
  const allocated = t.mock.method(globalThis, 'Int32Array').mock;
  const below = randomBelow(1);
  const allocations = [];
  for (const bound of [5, 500]) {
    const first = Uint32Array.from({ length: 2 ** 19 }, () => below(bound));
    const second = new Int32Array(first);
    const expected = main.compare(first, second);
    allocated.resetCalls();
    const call = compare(first, second);
    allocations.push(allocated.calls.filter(({ arguments: [size] }) => size === 2 ** 19).length);
    first.fill(0);
    assert.deepEqual(await call, expected);
  }
  assert.deepEqual(allocations, [1, 0]);
});
