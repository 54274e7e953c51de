// followGraphology, against what fromGraphology reads from the same graph.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromGraphology } from 'communities-wasm';
import { followGraphology } from 'communities-wasm/live/worker';
import Graph from 'graphology';
import { assertClose, communityError } from '../support/assertions.mjs';
import { randomBelow } from '../support/graphs.mjs';
import { cliqueOn, namesOf } from '../support/plain-live.mjs';
import { disconnectedCommunities, plainObjective } from '../support/plain-measures.mjs';

function cliques(count, size) {
  const graph = new Graph({ type: 'undirected' });
  for (let clique = 0; clique < count; clique++) {
    for (const [a, b] of cliqueOn(namesOf(`c${clique}-`, size))) graph.mergeEdge(a, b);
  }
  return graph;
}

function editAtRandom(graph, below) {
  const node = () => `n${below(25)}`;
  const edge = graph.edges()[below(graph.size)];
  const weight = () => (1 + below(30)) / 7;
  const add = () => {
    const ends = [node(), node()];
    for (const end of ends) graph.mergeNode(end);
    const isUndirected = graph.type === 'undirected' || (graph.type === 'mixed' && below(2));
    const kind = isUndirected ? 'UndirectedEdge' : 'DirectedEdge';
    const attributes = below(2) ? { weight: weight() } : {};
    if (!graph.multi) graph[`merge${kind}`](...ends, attributes);
    // Few keys, so that one comes back for other ends.
    else if (!graph.hasEdge(`e${graph.size}`))
      graph[`add${kind}WithKey`](`e${graph.size}`, ...ends, attributes);
    else graph.dropEdge(`e${graph.size}`);
  };
  const edits = [
    ...Array(9).fill(add),
    () => graph.mergeNode(node()),
    () => graph.order > 0 && graph.dropNode(graph.nodes()[below(graph.order)]),
    () => edge && graph.dropEdge(edge),
    () => edge && graph.setEdgeAttribute(edge, 'weight', weight()),
    () => edge && graph.removeEdgeAttribute(edge, 'weight'),
    () => edge && graph.replaceEdgeAttributes(edge, { weight: below(3) }),
    () =>
      below(4) ||
      graph.updateEachEdgeAttributes((_, old) => (below(2) ? old : { weight: weight() })),
    () => graph.order > 0 && graph.replaceNodeAttributes(graph.nodes()[below(graph.order)], {}),
    () => below(4) || graph.updateEachNodeAttributes(() => ({})),
    () => below(8) || graph.clearEdges(),
    () => below(8) || graph.clear(),
  ];
  edits[below(edits.length)]();
}

for (const kind of [{ type: 'undirected' }, { type: 'directed' }, { type: 'mixed', multi: true }]) {
  test(`the attributes follow every kind of edit of ${JSON.stringify(kind)}`, async () => {
    const graph = new Graph(kind);
    const below = randomBelow(4);
    for (let edit = 0; edit < 30; edit++) editAtRandom(graph, below);
    let last;
    const follower = followGraphology(graph, { onChange: (changes) => (last = changes) });
    for (let round = 0; round < 200; round++) {
      for (let edit = below(8); edit >= 0; edit--) {
        editAtRandom(graph, below);
        // Some edits then come while a batch is under way.
        if (below(3) === 0) await new Promise(setImmediate);
      }
      await follower.settled();
      const read = fromGraphology(graph, { directed: kind.type !== 'undirected' });
      const labels = read.ids.map((id) => graph.getNodeAttribute(id, 'community'));
      assert.ok(labels.every(Number.isInteger));
      assert.equal(last.count, new Set(labels).size);
      assert.deepEqual(disconnectedCommunities(read, labels), []);
      assertClose(last.quality, plainObjective(read, labels, {}));
    }
    follower.stop();
  });
}

test('an edit reads no list of the graph, and sets only the nodes that change', async () => {
  const graph = cliques(50, 6);
  const batches = [];
  const follower = followGraphology(graph, {
    nodeCommunityAttribute: 'group',
    onChange: ({ ids }) => batches.push(ids),
  });
  await follower.settled();
  const written = [];
  graph.on('nodeAttributesUpdated', ({ key }) => written.push(key));
  for (const name of ['forEachNode', 'forEachEdge', 'nodes', 'edges']) graph[name] = assert.fail;
  graph.mergeEdge('new', 'c3-0');
  graph.mergeEdge('new', 'c3-1');
  graph.dropEdge('c4-0', 'c4-1');
  await follower.settled();
  graph.setEdgeAttribute('c5-0', 'c5-1', 'color', 'red');
  await follower.settled();
  assert.deepEqual([written, batches.slice(1)], [['new'], [['new']]]);
  assert.equal(graph.getNodeAttribute('new', 'group'), graph.getNodeAttribute('c3-5', 'group'));

  await follower.setResolution(1000);
  assert.notEqual(graph.getNodeAttribute('c0-0', 'group'), graph.getNodeAttribute('c0-1', 'group'));
  await assert.rejects(follower.setResolution(-1), communityError('INVALID_OPTION', 'resolution'));
  graph.mergeNode('late');
  const waiting = follower.settled();
  follower.stop();
  await waiting;
  assert.deepEqual(graph.getNodeAttributes('late'), {});
  assert.equal(graph.listenerCount('edgeAdded'), 0);
});

test("what an earlier listener does to a new edge is followed too, and so is a weight's function", async () => {
  const graph = cliques(2, 4);
  graph.on('edgeAdded', ({ key, source }) =>
    source === 'banned' ? graph.dropEdge(key) : graph.mergeEdgeAttributes(key, { calls: 2 }),
  );
  const follower = followGraphology(graph, {
    getEdgeWeight: (_, { calls = 1 }, source) => (source === 'mute' ? 0 : calls),
  });
  for (const id of ['banned', 'mute', 'guest']) graph.mergeEdge(id, 'c0-0');
  await follower.settled();
  const joins = (id) =>
    graph.getNodeAttribute(id, 'community') === graph.getNodeAttribute('c0-0', 'community');
  assert.deepEqual(['banned', 'mute', 'guest'].map(joins), [false, false, true]);
  follower.stop();
});

test('parallel edges of any two weights can go one after the other', async () => {
  const graph = new Graph({ multi: true });
  const follower = followGraphology(graph);
  const edges = [1.5, 1e-17].map((weight) => graph.mergeEdge('a', 'b', { weight })[0]);
  await follower.settled();
  for (const edge of edges) {
    graph.dropEdge(edge);
    await follower.settled();
  }
  assert.notDeepEqual(graph.getNodeAttributes('a'), graph.getNodeAttributes('b'));
  follower.stop();
});

test('a bad weight or a throwing callback is reported, and the following goes on', async () => {
  const graph = cliques(2, 4);
  const errors = [];
  const onChange = ({ ids }) => assert.ok(!ids.includes('boom'), 'boom');
  const follower = followGraphology(graph, {
    onChange,
    onError: ({ message }) => errors.push(message),
  });
  const silent = followGraphology(graph, { nodeCommunityAttribute: 'other' });
  const [edge] = graph.mergeEdge('guest', 'c0-0', { weight: -2 });
  await Promise.all([
    follower.settled(),
    assert.rejects(silent.settled(), communityError('INVALID_GRAPH', edge, '-2')),
  ]);
  graph.setEdgeAttribute(edge, 'weight', 2);
  graph.addNode('boom');
  await Promise.all([follower.settled(), silent.settled()]);
  assert.deepEqual([errors.length, errors[0].includes('-2'), errors[1]], [2, true, 'boom']);
  assert.deepEqual(graph.getNodeAttributes('guest'), graph.getNodeAttributes('c0-0'));
  follower.stop();
  silent.stop();

  assert.throws(() => followGraphology({}), communityError('INVALID_GRAPH', 'graphology'));
  assert.throws(
    () => followGraphology(graph, { onchange() {} }),
    communityError('INVALID_OPTION', '"onChange"'),
  );
  const broken = followGraphology(graph, { workerUrl: 'missing.js' });
  for (let call = 0; call < 2; call++)
    await assert.rejects(broken.settled(), communityError('WORKER_FAILED'));
  assert.equal(graph.listenerCount('edgeAdded'), 0);
});
