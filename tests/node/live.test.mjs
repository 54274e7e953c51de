// The live graph against a plain model, and what it does with each kind of input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEdges, leiden, ringOfCliques } from 'communities-wasm';
import { createLive } from 'communities-wasm/live';
import { assertClose, communityError } from '../support/assertions.mjs';
import { groupedGraph, randomBelow, shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import {
  assertDifference,
  assertLabelRule,
  assertSound,
  drawUpdate,
  labelsOf,
  PlainGraph,
} from '../support/plain-live.mjs';

const KINDS = [
  {},
  { directed: true },
  { resolution: 2.5 },
  { objective: 'cpm', resolution: 0.2 },
  { objective: 'cpm', resolution: 0.1, directed: true },
  { resolution: 0 },
];

for (const kind of KINDS) {
  test(`random edits keep every promise, with ${JSON.stringify(kind)}`, () => {
    for (let seed = 0; seed < 6; seed++) {
      const below = randomBelow(seed);
      const options = { ...kind, seed };
      const live = createLive(undefined, options);
      const plain = new PlainGraph(kind.directed);
      for (let step = 0; step < 150; step++) {
        const before = labelsOf(live.result());
        const update = drawUpdate(plain, below, { idCount: [6, 20, 60][seed % 3], size: 2 + seed });
        plain.update(update);
        const changes = live.update(update);
        const [graph, result] = [live.graph(), live.result()];
        assert.deepEqual(new Set(graph.ids), plain.nodes);
        assert.deepEqual(PlainGraph.of(graph).weights(), plain.weights());
        assert.equal(graph.source.length, plain.pairs.size);
        assertSound(graph, result, options);
        assertDifference(before, result, changes);
        assertLabelRule(before, labelsOf(result));
        for (const id of [...before.keys(), ...result.ids]) {
          assert.equal(live.labelOf(id), labelsOf(result).get(id));
        }
      }
    }
  });
}

test("it starts from leiden's result, whatever the order of the edges", () => {
  const graph = groupedGraph({ nodeCount: 3000, edgeCount: 12_000, weighted: true });
  const lives = [graph, shuffleEdges(graph, 1)].map((given) => createLive(given, { seed: 3 }));
  const expected = leiden(graph, { seed: 3 });
  assert.deepEqual(lives[0].result().membership, expected.membership);
  assertClose(lives[0].result().quality, expected.quality);
  const below = randomBelow(1);
  for (let step = 0; step < 100; step++) {
    const addEdges = Array.from({ length: 20 }, () => [below(3000), below(3000)]);
    assert.deepEqual(lives[0].update({ addEdges }), lives[1].update({ addEdges }));
  }
});

test('an update that changes no edge moves no node, even where a move would gain', () => {
  const graph = groupedGraph({ nodeCount: 500, edgeCount: 2000 });
  const live = createLive(graph, { initial: Array.from({ length: 500 }, (_, node) => node) });
  for (const update of [{}, undefined, { addNodes: [3] }, { addEdges: [[1, 2, 0]] }]) {
    assert.deepEqual(live.update(update).ids, []);
  }
  assert.deepEqual(live.update({ addNodes: new Set(['new']) }).ids, ['new']);
  assert.equal(live.labelOf('new'), 500);
});

test('a bad update is refused by name, and leaves no trace', () => {
  const graph = {
    ...groupedGraph({ nodeCount: 200, edgeCount: 600 }),
    ids: [...Array(200).keys()],
  };
  const [live, twin] = [createLive(graph), createLive(graph)];
  const start = {
    addEdges: [
      ['a', 'b', 2],
      ['b', 'b'],
      ['c', 0],
    ],
  };
  assert.deepEqual(live.update(start), twin.update(start));
  const fine = {
    removeEdges: [
      [graph.source[0], graph.target[0]],
      ['b', 'b'],
    ],
    addNodes: ['z'],
  };
  for (const [bad, ...words] of [
    [
      { removeEdges: [...fine.removeEdges, ['a', 'c']] },
      'removeEdges[2]',
      '["a", "c"]',
      'no such edge',
    ],
    [
      {
        removeEdges: [
          ['a', 'b'],
          ['b', 'a'],
        ],
      },
      'removeEdges[1]',
      'no such edge',
    ],
    [
      {
        removeEdges: [
          ['a', 'b', 1.5],
          ['b', 'a', 1],
        ],
      },
      'removeEdges[1]',
      'weighs only 0.5',
    ],
    [{ removeEdges: [['a', 'nobody']] }, 'removeEdges[0][1]', '"nobody"'],
    [{ removeNodes: ['a', '7'] }, 'removeNodes[1]', 'Did you mean 7?'],
    [{ removeNodes: ['a', 'a'] }, 'removeNodes[1] repeats'],
    [{ removeNodes: 'a' }, 'removeNodes must be an array'],
    [{ addNodes: [null] }, 'addNodes[0]'],
    [{ addEdges: ['a', 'b'] }, 'addEdges[0]', '[a, b]'],
    [{ addEdges: [['a']] }, 'addEdges[0].length'],
    [{ addEdges: [['a', NaN]] }, 'addEdges[0][1]'],
    [
      {
        addEdges: [
          ['x', 'y'],
          ['a', 'b', -1],
        ],
      },
      'addEdges[1][2]',
      '-1',
    ],
    [{ addEdges: [['a', 'b', '2']] }, 'addEdges[0][2]'],
    [
      {
        addEdges: [
          ['x', 'y', 9e306],
          ['a', 'b', 9e306],
        ],
      },
      'addEdges[1][2]',
      'total weight',
    ],
  ]) {
    assert.throws(
      () => live.update({ ...fine, ...bad }),
      communityError('INVALID_GRAPH', ...words),
    );
  }
  assert.throws(() => live.update({ addEdge: [] }), communityError('INVALID_OPTION', '"addEdges"'));
  assert.throws(() => live.setResolution(-1), communityError('INVALID_OPTION', 'resolution'));
  assert.deepEqual(live.graph(), twin.graph());
  const plain = PlainGraph.of(live.graph());
  const below = randomBelow(2);
  for (let step = 0; step < 30; step++) {
    const update = drawUpdate(plain, below, { idCount: 200 });
    plain.update(update);
    assert.deepEqual(live.update(update), twin.update(update));
  }
});

test('a bad start is refused by name', () => {
  const named = { edges: [0, 1], ids: ['a', 'b'] };
  for (const [graph, options, code, word] of [
    [named, { objective: 'surprise' }, 'INVALID_OPTION', 'objective'],
    [undefined, { objective: 'cpm' }, 'INVALID_OPTION', 'needs a resolution'],
    [named, { directed: true }, 'INVALID_OPTION', 'directed'],
    [named, { initial: [0] }, 'INVALID_OPTION', 'initial.length'],
    [named, { initial: [0, -2] }, 'INVALID_OPTION', 'initial[1]'],
    [named, { initial: { ids: [0, 1], membership: [0, 0] } }, 'INVALID_OPTION', 'initial.ids'],
    [{ ...named, ids: ['a', 'a'] }, {}, 'INVALID_GRAPH', 'ids[1] repeats'],
    [{ ...named, weight: [-1] }, { objective: 'cpm', resolution: 1 }, 'INVALID_GRAPH', 'weight[0]'],
    [{ ...named, weight: [1e308] }, {}, 'INVALID_GRAPH', 'total weight'],
    [{ edges: [], nodeCount: 9e6 }, {}, 'TOO_LARGE', 'live graph'],
    [{ directed: true }, {}, 'INVALID_GRAPH', 'createLive(undefined, options)'],
    [[['a', 'b']], {}, 'INVALID_GRAPH', 'fromEdges'],
  ]) {
    assert.throws(() => createLive(graph, options), communityError(code, word));
  }
});

test('taking off what was added leaves no edge, whatever the rounding', () => {
  const live = createLive();
  const below = randomBelow(5);
  const window = [];
  for (let step = 0; step < 3000; step++) {
    window.push(['a', 'b', (1 + below(1000)) * 10 ** (below(7) - 4)]);
    live.update({ addEdges: window.slice(-1), removeEdges: window.splice(0, window.length - 50) });
  }
  for (const edge of window) live.update({ removeEdges: [edge] });
  live.update({
    addEdges: [
      ['a', 'c', 0.1],
      ['a', 'c', 0.2],
      ['b', 'c', 2 ** 60],
      ['b', 'c', 1],
    ],
  });
  live.update({
    removeEdges: [
      ['a', 'c', 0.3],
      ['b', 'c', 2 ** 60],
    ],
  });
  assert.deepEqual(PlainGraph.of(live.graph()).weights(), new Map([['"b" "c"', 1]]));
});

test('a light weight outlives a heavy one on its pair, also where the graph has shrunk meanwhile', () => {
  const live = createLive();
  const addNodes = [...Array(40_000).keys()];
  live.update({
    addNodes,
    addEdges: [
      ['a', 'b', 1e6],
      ['a', 'b', 1e-6],
    ],
  });
  live.update({ removeNodes: addNodes });
  live.update({ removeEdges: [['a', 'b', 1e6]] });
  assert.deepEqual([...live.graph().weight], [1e-6]);
  assert.equal(live.update({ removeEdges: [['a', 'b', 1e-6]] }).count, 2);
});

test('weights of any scale give the same communities, and a vanished giant leaves no error', () => {
  const { source, target } = ringOfCliques({ cliques: 6, size: 5 });
  for (const weight of [1e-310, 1e-200, 1, 1e200]) {
    const live = createLive();
    live.update({ addEdges: Array.from(source, (a, edge) => [a, target[edge], weight]) });
    const { count, quality } = live.result();
    assert.equal(count, 6);
    assertClose(quality, 10 / 11 - 1 / 6, 1e-12);
    live.update({ addEdges: [[0, 'giant', weight * 1e30]] });
    assertClose(live.update({ removeNodes: ['giant'] }).quality, quality, 1e-12);
  }
});

test('node sizes count under CPM, and a new node has size 1', () => {
  const options = { objective: 'cpm', resolution: 0.2 };
  const live = createLive({ ...twoTriangles(), nodeSize: [1, 1, 50, 1, 1, 0.5] }, options);
  live.update({
    addEdges: [
      [6, 0],
      [6, 1],
    ],
  });
  assert.deepEqual([...live.graph().nodeSize], [1, 1, 50, 1, 1, 0.5, 1]);
  assertSound(live.graph(), live.result(), options);
  assert.equal(live.result().sizes[live.labelOf(2)], 1);
});

test('initial is kept as it is, but for unplaced nodes and disconnected communities', () => {
  const path = { edges: [0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 8, 9] };
  const live = createLive(path, { initial: [7, 7, 0, 7, 5, 5, 5, -1, -1, -1] });
  const labels = [...live.result().membership];
  assert.deepEqual(labels, [7, 7, 0, 2, 5, 5, 5, 5, 1, 1]);
  assert.deepEqual(live.update({}).ids, []);
});

test('a saved result restores its labels, also after JSON and in another order of the nodes', () => {
  const live = createLive(groupedGraph({ nodeCount: 400, edgeCount: 1500 }));
  live.update({
    removeNodes: [1, 2, 3],
    addEdges: [
      ['x', 'y'],
      ['x', 9],
    ],
  });
  const [graph, result] = [live.graph(), live.result()];
  for (const initial of [result, result.membership]) {
    assert.deepEqual(labelsOf(createLive(graph, { initial }).result()), labelsOf(result));
  }
  const saved = JSON.parse(JSON.stringify({ ids: result.ids, membership: [...result.membership] }));
  const reordered = fromEdges([...PlainGraph.of(graph).pairs.values()].reverse());
  const restored = createLive(reordered, { initial: saved });
  for (const id of reordered.ids) assert.equal(restored.labelOf(id), live.labelOf(id));
});

test('each resolution is as good as a fresh run, and coming back gives its labels again', () => {
  const given = groupedGraph({ nodeCount: 2000, edgeCount: 9000 });
  const live = createLive(given);
  const seen = new Map([[1, labelsOf(live.result())]]);
  for (const resolution of [0.5, 0, 4, 30, 0.5, 1, 1, 4, 0.2, 0]) {
    const before = labelsOf(live.result());
    const changes = live.setResolution(resolution);
    const result = live.result();
    assert.equal(result.resolution, resolution);
    assertSound(live.graph(), result, { resolution });
    assertDifference(before, result, changes);
    assert.ok(result.quality > leiden(given, { resolution }).quality - 0.01);
    if (seen.has(resolution)) assert.deepEqual(labelsOf(result), seen.get(resolution));
    else assertLabelRule(before, labelsOf(result));
    seen.set(resolution, labelsOf(result));
  }
  live.update({ removeNodes: [0, 1], addEdges: [['x', 5]] });
  live.setResolution(4);
  assertSound(live.graph(), live.result(), { resolution: 4 });
});

test('after dispose, calls say so, and other live graphs go on', () => {
  const [live, other] = [createLive(twoTriangles()), createLive(twoTriangles())];
  live[Symbol.dispose]();
  live.dispose();
  for (const call of [
    () => live.update({}),
    () => live.setResolution(2),
    live.result,
    live.graph,
  ]) {
    assert.throws(call, communityError('INVALID_GRAPH', 'disposed'));
  }
  assert.equal(live.labelOf(0), undefined);
  assert.equal(other.result().count, 2);
});
