// The adapters, against the real libraries.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  fromCytoscape,
  fromEdges,
  fromGraphology,
  fromNeighbors,
  fromNgraph,
  fromNodeLink,
  leiden,
  members,
  quality,
} from 'communities-wasm';
import cytoscape from 'cytoscape';
import { forceLink, forceSimulation } from 'd3-force';
import Graphology from 'graphology';
import createNgraph from 'ngraph.graph';
import { assertClose, communityError } from '../support/assertions.mjs';
import { randomBelow } from '../support/graphs.mjs';

const invalid = (...words) => communityError('INVALID_GRAPH', ...words);

/** The edges by name, with their weights if there are any. */
function edgesOf({ source, target, weight, ids }) {
  return Array.from(source, (_, i) => [
    ids[source[i]],
    ids[target[i]],
    ...(weight ? [weight[i]] : []),
  ]);
}

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

function graphologyOf(nodes, links) {
  const graph = new Graphology({ type: 'undirected', multi: true });
  for (const id of nodes) graph.addNode(id);
  for (const { source, target, ...attributes } of links) graph.addEdge(source, target, attributes);
  return graph;
}

const elementsOf = (nodes, links) => [
  ...nodes.map((id) => ({ data: { id } })),
  ...links.map((link) => ({ data: { ...link } })),
];

function simulated(nodes, links, force = forceLink()) {
  const data = { nodes, links: structuredClone(links) };
  forceSimulation(nodes).force('link', force.links(data.links)).stop().tick();
  return data;
}

const objects = (ids) => ids.map((id) => ({ id }));
const byId = () => forceLink().id((node) => node.id);
const cytoscapeOf = (nodes, links) => cytoscape({ elements: elementsOf(nodes, links) });

/** For each kind of input: its adapter, how to make it, and a function that reads `cost`. */
const INPUTS = {
  'd3 data': [
    fromNodeLink,
    (nodes, links) => deepFreeze({ nodes: objects(nodes), links }),
    (link) => link.cost,
  ],
  'd3 data after a simulation': [
    fromNodeLink,
    (nodes, links) => deepFreeze(simulated(objects(nodes), links, byId())),
    (link) => link.cost,
  ],
  'a graphology graph': [fromGraphology, graphologyOf, (_, attributes) => attributes.cost],
  'an exported graphology graph': [
    fromGraphology,
    (nodes, links) => deepFreeze(graphologyOf(nodes, links).export()),
    (_, attributes) => attributes.cost,
  ],
  'a Cytoscape.js instance': [fromCytoscape, cytoscapeOf, (edge) => edge.data('cost')],
  'a Cytoscape.js collection': [
    fromCytoscape,
    (nodes, links) => cytoscapeOf(nodes, links).elements(),
    (edge) => edge.data('cost'),
  ],
  'exported Cytoscape.js JSON': [
    fromCytoscape,
    (nodes, links) => deepFreeze(cytoscapeOf(nodes, links).json()),
    (edge) => edge.data.cost,
  ],
  'a list of Cytoscape.js elements': [
    fromCytoscape,
    (nodes, links) => deepFreeze(elementsOf(nodes, links)),
    (edge) => edge.data.cost,
  ],
  'an ngraph': [
    fromNgraph,
    (nodes, links) => {
      const graph = createNgraph({ multigraph: true });
      for (const id of nodes) graph.addNode(id);
      for (const { source, target, ...data } of links) graph.addLink(source, target, data);
      return graph;
    },
    (link) => link.data.cost,
  ],
};

for (const [kind, [adapt, make, costOf]] of Object.entries(INPUTS)) {
  describe(kind, () => {
    // An edge at `__proto__` makes graphology itself write to Object.prototype.
    const nodes = ['__proto__', 'a b', '007', '7', '9007199254740993'];
    const links = [
      { source: '007', target: 'a b', cost: 5 },
      { source: '7', target: '9007199254740993', weight: 2.5, cost: 6 },
      { source: '7', target: '9007199254740993', weight: 0, cost: 7 },
      { source: '7', target: '7', weight: 3, cost: 8 },
    ];
    const weighted = (weights) => links.map((link, i) => [link.source, link.target, weights[i]]);

    test('keeps ids, isolated nodes, loops and repeats', () => {
      const graph = adapt(make(nodes, links));
      assert.deepEqual(graph.ids, nodes);
      assert.deepEqual([graph.nodeCount, graph.directed], [5, false]);
      assert.deepEqual(edgesOf(graph), weighted([1, 2.5, 0, 3]));
      assert.deepEqual(members(graph, leiden(graph, { resolution: 0.5 }).membership), [
        ['a b', '007'],
        ['7', '9007199254740993'],
        ['__proto__'],
      ]);
      assert.equal(leiden(adapt(make([], []))).count, 0);
    });

    test('takes a weight by name, by function or not at all, and is left as it was', () => {
      const input = make(nodes, links);
      const snapshot = () => JSON.stringify(input.jsons?.() ?? input.json?.() ?? input);
      const before = snapshot();
      for (const weight of ['cost', costOf]) {
        assert.deepEqual(edgesOf(adapt(input, { weight })), weighted([5, 6, 7, 8]));
      }
      assert.ok(!('weight' in adapt(input, { weight: null })));
      assert.equal(adapt(input, { directed: true }).directed, true);
      assert.equal(snapshot(), before);
    });

    test('names what is wrong', () => {
      const input = make(nodes, [...links, { source: '7', target: '007', weight: 'heavy' }]);
      assert.throws(() => adapt(input), invalid('[4]', '"heavy"'));
      assert.throws(() => adapt(input, { weight: () => NaN }), invalid('[0]', 'NaN'));
      assert.throws(
        () => adapt(input, { weight: 'cots' }),
        communityError('INVALID_OPTION', 'cots'),
      );
      assert.throws(
        () => adapt(input, { wieght: 1 }),
        communityError('INVALID_OPTION', '"weight"'),
      );
      for (const other of [null, undefined, 3, 'text', {}]) {
        assert.throws(() => adapt(other), invalid());
      }
    });
  });
}

describe('fromEdges', () => {
  test('takes any id, from any iterable', () => {
    const ids = ['__proto__', 'constructor', '', 2 ** 32, 2 ** 53 - 1, 0, '0', -1, 0.5];
    const edges = deepFreeze(ids.slice(1).map((id, i) => [ids[i], id]));
    assert.deepEqual(fromEdges(edges).ids, ids);
    assert.deepEqual(edgesOf(fromEdges(edges.values())), edges);
    assert.deepEqual(fromEdges([[1n, 2n ** 63n]]).ids, [1, '9223372036854775808']);
  });

  test('numbers dense, sparse and textual ids as a Map does', () => {
    const below = randomBelow(1);
    const kinds = [() => below(20_000), () => below(2 ** 31) * 8, () => `${below(3000)}`];
    const id = () => kinds[below(3)]();
    const edges = Array.from({ length: 50_000 }, (_, i) => [id(), id(), i < 999 ? 1 : i]);
    const graph = fromEdges(edges.map((edge) => edge.slice(0, edge[2] === 1 ? 2 : 3)).values());
    assert.deepEqual(graph.ids, [...new Set(edges.flatMap(([a, b]) => [a, b]))]);
    assert.deepEqual(edgesOf(graph), edges);
    assert.equal(graph.source.buffer.byteLength, 4 * edges.length);
  });

  test('puts listed nodes first, and reads weights from objects', () => {
    const edges = [['a', 'b', { weight: 2, cost: 3 }]];
    assert.deepEqual(fromEdges(edges, { nodes: new Set(['z', 'b']) }).ids, ['z', 'b', 'a']);
    const weights = [undefined, 'cost', (edge) => edge.length + 1];
    assert.deepEqual(
      weights.map((weight) => fromEdges(edges, { weight }).weight[0]),
      [2, 3, 4],
    );
  });

  test('names a bad edge', () => {
    assert.throws(() => fromEdges([[0, 1], [2]]), invalid('edges[1][1]', 'undefined'));
    assert.throws(() => fromEdges([[NaN, 1]]), invalid('edges[0][0]', 'NaN'));
    assert.throws(() => fromEdges([[0, 1, true]]), invalid('edges[0]', 'true'));
    assert.throws(() => fromEdges(['ab']), invalid('edges[0]', '"ab"'));
    assert.throws(() => fromEdges([{ source: 0, target: 1 }]), invalid('fromNodeLink'));
    assert.throws(() => fromEdges({}), invalid('edges'));
  });
});

describe('fromNodeLink', () => {
  const links = [{ source: 0, target: 2, value: 4 }];
  const read = (nodes, options) => edgesOf(fromNodeLink({ nodes, links }, options))[0];

  test('tells indices from ids', () => {
    assert.deepEqual(read(objects(['a', 'b', 'c'])), ['a', 'c', 4]);
    assert.deepEqual(read(objects([1, 2, 2 ** 40])), [1, 2 ** 40, 4]);
    assert.deepEqual(read(objects([2, 0, 1])), [0, 2, 4]);
    assert.deepEqual(read(objects([2, 0, 1]), { ends: 'index' }), [2, 1, 4]);
    assert.throws(() => read(objects([1, 2, 3]), { ends: 'id' }), invalid('links[0].source'));
  });

  test('finds the names of nodes', () => {
    const named = (names) => [...names].map((name) => ({ name, code: name.toUpperCase() }));
    assert.deepEqual(read(named('abc')), ['a', 'c', 4]);
    assert.deepEqual(read(named('aac')), [0, 2, 4]);
    assert.deepEqual(read(named('abc'), { id: 'code' }), ['A', 'C', 4]);
    assert.deepEqual(read(named('abc'), { id: (node) => node.code + 1 }), ['A1', 'C1', 4]);
    assert.deepEqual(read(['a', 'b', 'c']), ['a', 'c', 4]);
    assert.deepEqual(fromNodeLink({ links }).ids, [0, 2]);
  });

  test('follows objects after d3-force, a trip through JSON, or a new order of the nodes', () => {
    for (const nodes of [objects(['a', 'b', 'c']), [{}, {}, {}]]) {
      const data = simulated(nodes, links);
      const ends = ({ source, target }) => [...source, ...target];
      assert.deepEqual(ends(fromNodeLink(data)), [0, 2]);
      assert.deepEqual(ends(fromNodeLink(JSON.parse(JSON.stringify(data)))), [0, 2]);
      assert.deepEqual(ends(fromNodeLink({ ...data, nodes: nodes.toReversed() })), [2, 0]);
      assert.throws(
        () => fromNodeLink({ ...data, nodes: nodes.slice(1) }),
        invalid('links[0].source'),
      );
    }
  });

  test("takes NetworkX's edges and directed", () => {
    const data = { directed: true, nodes: objects([0, 2]), edges: links };
    assert.equal(fromNodeLink(data).directed, true);
    assert.equal(fromNodeLink(data, { directed: false }).directed, false);
  });

  test('refuses repeated and missing ids', () => {
    assert.throws(() => read(objects([0, 2, 0])), invalid('nodes[2]', 'repeats'));
    assert.throws(() => read([{ id: 0 }, {}]), invalid('nodes[1]', 'undefined'));
    assert.throws(() => read(objects([0, 1])), invalid('links[0].target', '2'));
  });
});

test('fromGraphology runs the undirected edges of a mixed graph both ways', () => {
  const graph = new Graphology();
  graph.mergeUndirectedEdge('a', 'b', { weight: 2 });
  graph.mergeUndirectedEdge('c', 'c');
  const undirected = fromGraphology(graph);
  assert.equal(undirected.directed, false);
  const bothWays = fromGraphology(graph, { directed: true });
  assertClose(quality(bothWays, [0, 1, 1]), quality(undirected, [0, 1, 1]));

  graph.mergeDirectedEdge('b', 'c');
  for (const input of [graph, graph.export()]) {
    assert.equal(fromGraphology(input).directed, true);
    assert.equal(edgesOf(fromGraphology(input)).join(' '), 'a,b,2 b,a,2 c,c,1 c,c,1 b,c,1');
    assert.equal(fromGraphology(input, { directed: false }).source.length, 3);
  }
  assert.throws(() => fromGraphology({ ...graph.export(), nodes: [] }), invalid('edges[0].source'));
});

test('fromCytoscape adds the ends of a collection of edges, but not of JSON', () => {
  const links = [{ source: 'c', target: 'a' }];
  assert.deepEqual(fromCytoscape(cytoscapeOf(['a', 'b', 'c'], links).edges()).ids, ['c', 'a']);
  assert.throws(() => fromCytoscape(elementsOf(['a'], links)), invalid('edges[0].data.source'));
});

test("fromNgraph takes numbers as ids and as a link's data", () => {
  const graph = createNgraph();
  graph.addLink(2 ** 40, 0, 7);
  graph.addLink(0, 'x', 'a label');
  assert.equal(edgesOf(fromNgraph(graph)).join(' '), '1099511627776,0,7 0,x,1');
});

describe('fromNeighbors', () => {
  const rows = deepFreeze([
    [0, 1, 2],
    [1, 0, -1],
    [2, -1, -1],
    [3, -1, -1],
  ]);
  const similarity = rows.map((row, node) => row.map((_, rank) => 10 * node + rank));

  test('reads rows and flat arrays alike, without the node itself or padding', () => {
    const ids = ['a', 'b', 'c', 'd'];
    for (const graph of [
      fromNeighbors(rows, { ids, weight: similarity }),
      fromNeighbors(rows, { ids, weight: (node, _, rank) => similarity[node][rank] }),
      fromNeighbors(Int32Array.from(rows.flat()), { k: 3, ids, weight: similarity.flat() }),
      fromNeighbors(BigInt64Array.from(rows.flat(), BigInt), { k: 3, ids, weight: similarity }),
    ]) {
      assert.equal(edgesOf(graph).join(' '), 'a,b,1 a,c,2 b,a,11');
      assert.deepEqual(graph.ids, ids);
    }
    assert.deepEqual(edgesOf(fromNeighbors([[1], []])), [[0, 1]]);
  });

  test('names what is wrong', () => {
    assert.throws(() => fromNeighbors([[1], [2]]), invalid('neighbors[1][0]', '2'));
    assert.throws(() => fromNeighbors([1, 0]), invalid('option k'));
    assert.throws(() => fromNeighbors([1, 0, 1], { k: 2 }), invalid('multiple of k'));
    assert.throws(() => fromNeighbors([[1], [0]], { weight: [[1]] }), invalid('neighbors[1][0]'));
    assert.throws(
      () => fromNeighbors(rows, { ids: ['a'] }),
      communityError('INVALID_OPTION', 'ids'),
    );
  });
});
