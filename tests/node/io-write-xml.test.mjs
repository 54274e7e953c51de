// GraphML and GEXF as we write them, read back by graphology's parsers and by ours.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromGraphology } from 'communities-wasm';
import { readGraph, toGexf, toGraphml } from 'communities-wasm/io';
import Graphology from 'graphology';
import gexf from 'graphology-gexf';
import graphml from 'graphology-graphml';
import { communityError } from '../support/assertions.mjs';
import { edgesOf } from '../support/graph-files.mjs';

const ids = ['"/><node id="x', "a&amp;'b", ']]> 😀', 'tab\tand\nbreak', '007'];
const labels = ids.map((id) => `<b>${id}</b>`);
const result = { membership: [0, 0, 1, 1, 2], levels: [{ membership: [4, 3, 2, 1, 0] }] };

for (const [write, parser] of [
  [toGraphml, graphml],
  [toGexf, gexf],
]) {
  test(`${write.name} keeps names, weights, direction and communities`, () => {
    for (const directed of [false, true]) {
      const graph = {
        source: [0, 0, 2],
        target: [1, 1, 2],
        weight: [0, 2.5, 1e-7],
        nodeCount: 5,
        ids,
        labels,
        directed,
      };
      const text = write(graph, result);
      const parsed = parser.parse(Graphology, text);
      assert.deepEqual(
        parsed.mapNodes((id, { label, community, level1 }) => [id, label, community, level1]),
        ids.map((id, node) => [id, labels[node], result.membership[node], 4 - node]),
      );
      assert.equal(edgesOf(fromGraphology(parsed)), edgesOf(graph));
      const read = readGraph(text);
      assert.deepEqual([edgesOf(read), read.labels, read.warnings], [edgesOf(graph), labels, []]);
    }
  });

  test(`${write.name} escapes what XML cannot hold, and refuses ids that it cannot tell apart`, () => {
    const written = (names) => write({ edges: [0, 1], ids: names }, { membership: [0, 0] });
    assert.equal(edgesOf(readGraph(written(['\x1b', '\ud800']))), '\\u001b-\\ud800');
    assert.throws(() => written([1, '1']), communityError('INVALID_GRAPH', '"1"'));
  });
}
