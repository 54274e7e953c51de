// The drop-in, side by side with graphology-communities-louvain.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { describeCommunities, fromGraphology, quality } from 'communities-wasm';
import louvain, { leiden } from 'communities-wasm/graphology';
import louvainLater, { leiden as leidenLater } from 'communities-wasm/graphology/worker';
import { createWorker } from 'communities-wasm/worker';
import Graph from 'graphology';
import theirs from 'graphology-communities-louvain';
import { assertClose, assertProgress, communityError } from '../support/assertions.mjs';
import { groupedGraph, randomBelow } from '../support/graphs.mjs';
import { runProgram } from '../support/processes.mjs';

function seeded(seed) {
  const below = randomBelow(seed);
  return () => below(2 ** 30) / 2 ** 30;
}

/** Cliques of 3, 5 and 4 nodes in a row. `weight` parts them; `cost` joins the first two. */
function cliques(type = 'undirected') {
  const keyOf = (node) => `n${node}`;
  const graph = new Graph({ type });
  const cliqueOf = [0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2];
  cliqueOf.forEach((clique, node) => graph.addNode(keyOf(node), { clique }));
  for (const [a, clique] of cliqueOf.entries()) {
    for (let b = a + 1; cliqueOf[b] === clique; b++) {
      graph.addEdge(keyOf(a), keyOf(b), { weight: 2, cost: a + 1 });
    }
  }
  graph.addEdge(keyOf(2), keyOf(3), { weight: 0.5, cost: 90 });
  graph.addEdge(keyOf(7), keyOf(8), { cost: 1 });
  graph.addNode('alone');
  return graph;
}

/** A multigraph without loops, which the other package scores wrongly when they repeat. */
function grouped(type = 'undirected') {
  const shape = { nodeCount: 600, edgeCount: 3000, weighted: true };
  const { source, target, weight } = groupedGraph(shape);
  const graph = new Graph({ type, multi: true });
  for (let node = 0; node < shape.nodeCount; node++) graph.addNode(node);
  source.forEach((from, i) => {
    if (from !== target[i]) graph.addEdge(from, target[i], { weight: weight[i] });
  });
  return graph;
}

const labelsOf = (graph, communities) => graph.mapNodes((key) => communities[key]);

describe('gives what the other package gives', () => {
  const optionSets = {
    'no options': undefined,
    'null options': null,
    'unknown options': { weighted: true, attributes: { weight: 'cost' } },
    'undefined options': { resolution: undefined, getEdgeWeight: undefined, rng: undefined },
    'no weights': { getEdgeWeight: null },
    'a missing weight attribute': { getEdgeWeight: 'missing' },
    'another weight attribute': { getEdgeWeight: 'cost' },
    'a weight function': { getEdgeWeight: (_, { cost }) => cost },
    'weights that are no numbers': { getEdgeWeight: (_, { cost }) => [NaN, '9', null][cost % 3] },
    'a low resolution': { resolution: 0.001 },
    'a high resolution': { resolution: 500, getEdgeWeight: null },
    'a resolution as text': { resolution: '0.5' },
    'whole sweeps': { fastLocalMoves: false },
    'node order': { randomWalk: false, rng: () => assert.fail('rng was called') },
    'another community attribute': { nodeCommunityAttribute: 'group' },
  };
  for (const [name, given] of Object.entries(optionSets)) {
    test(name, () => {
      for (const type of ['undirected', 'directed', 'mixed']) {
        const options = () => given && { rng: seeded(1), ...given };
        const expected = theirs.detailed(cliques(type), options());
        const assigned = cliques(type);
        theirs.assign(assigned, options());
        for (const ours of [louvain, leiden]) {
          const graph = cliques(type);
          assert.deepEqual(ours(graph, options()), expected.communities);
          const found = ours.detailed(graph, options());
          assert.deepEqual(Object.keys(found).sort(), Object.keys(expected).sort());
          for (const field of ['communities', 'count', 'resolution']) {
            assert.deepEqual(found[field], expected[field]);
          }
          assertClose(found.modularity, expected.modularity);
          assert.deepEqual(graph.export().nodes, cliques(type).export().nodes);
          assert.equal(ours.assign(graph, options()), undefined);
          assert.deepEqual(graph.export().nodes, assigned.export().nodes);
        }
      }
    });
  }

  test("the weight function's arguments, and the events of assign", () => {
    const graph = cliques();
    const [ourLog, theirLog] = [louvain, theirs].map(({ assign }) => {
      const log = [];
      const copy = graph.copy().on('nodeAttributesUpdated', (event) => log.push(event));
      assign(copy, { getEdgeWeight: (...edge) => log.push(edge) && 1 });
      return log;
    });
    assert.equal(ourLog.length, graph.size + graph.order);
    assert.deepEqual(ourLog, theirLog);
  });

  test('defaults, which a program may change', (t) => {
    assert.deepEqual(louvain.defaults, theirs.defaults);
    t.after(() => (louvain.defaults.resolution = 1));
    louvain.defaults.resolution = 0;
    assert.equal(louvain.detailed(cliques()).count, 2);
  });

  test('as high a modularity', () => {
    for (const graph of [grouped(), grouped('directed')]) {
      const mean = ({ detailed }) =>
        [1, 2, 3, 4, 5].reduce(
          (sum, seed) => sum + detailed(graph, { rng: seeded(seed) }).modularity / 5,
          0,
        );
      const bar = mean(theirs);
      assert.ok(mean(louvain) > bar && mean(leiden) > bar);
    }
  });
});

test('the details of both packages keep the same rules', () => {
  const graph = grouped();
  for (const fastLocalMoves of [true, false]) {
    for (const { detailed } of [theirs, louvain, leiden]) {
      const found = detailed(graph, { fastLocalMoves, resolution: 1.5, rng: seeded(2) });
      const { dendrogram, level, moves } = found;
      const labels = labelsOf(graph, found.communities);
      assertClose(found.modularity, quality(fromGraphology(graph), labels, { resolution: 1.5 }));
      assert.ok(level > 1);
      assert.deepEqual([dendrogram.length, moves.length], [level + 1, level + 1]);
      assert.deepEqual([...dendrogram[0]], [...labels.keys()]);
      assert.deepEqual([...dendrogram[level]], labels);
      assert.deepEqual([...new Set(labels)], [...Array(found.count).keys()]);
      for (let i = 0; i < level; i++) {
        const pairs = new Set(labels.map((_, v) => `${dendrogram[i][v]} ${dendrogram[i + 1][v]}`));
        assert.equal(pairs.size, new Set(dendrogram[i]).size);
        assert.ok((fastLocalMoves ? moves[i] : moves[i][0]) > 0);
      }
      assert.deepEqual(moves[level], fastLocalMoves ? 0 : [0]);
      assert.ok(found.nodesVisited > graph.order && found.deltaComputations > graph.order);
    }
  }
});

test('rng decides the result', () => {
  const graph = grouped();
  for (const ours of [louvain, leiden]) {
    const run = (seed) => ours.detailed(graph, { rng: seeded(seed) });
    assert.deepEqual(run(1), run(1));
    assert.notDeepEqual(run(1), run(2));
    const inOrder = () => ours.detailed(graph, { randomWalk: false });
    assert.deepEqual(inOrder(), inOrder());
  }
});

test("Leiden's communities are connected", () => {
  const graph = grouped();
  const labels = labelsOf(graph, leiden(graph));
  assert.ok(describeCommunities(fromGraphology(graph), labels).connected.every(Boolean));
});

describe('takes what the other package does not', () => {
  test('a mixed graph', () => {
    const graph = new Graph();
    for (const [a, b] of ['ab', 'bc', 'ca']) graph.mergeUndirectedEdge(a, b);
    for (const [a, b] of ['cd', 'de', 'ef', 'fd']) graph.mergeDirectedEdge(a, b);
    assert.throws(() => theirs(graph), /mixed/);
    const { communities, modularity } = louvain.detailed(graph);
    assert.deepEqual(communities, { a: 0, b: 0, c: 0, d: 1, e: 1, f: 1 });
    assertClose(modularity, (9 - (7 * 6 + 3 * 4) / 10) / 10);
  });

  test('a graph without edges', () => {
    const graph = new Graph();
    assert.deepEqual(louvain(graph), {});
    graph.addNode('a');
    graph.addNode('b');
    assert.throws(() => theirs(graph), /mixed/);
    const { communities, modularity, dendrogram, moves } = louvain.detailed(graph);
    assert.deepEqual(
      [communities, modularity, dendrogram, moves],
      [{ a: 0, b: 1 }, 0, [Uint32Array.of(0, 1)], [0]],
    );
  });

  test('repeated self-loops', () => {
    const graph = new Graph({ type: 'undirected', multi: true });
    for (const [a, b] of ['aa', 'aa', 'bb', 'bb']) graph.mergeEdge(a, b);
    assert.equal(theirs.detailed(graph).modularity, 0);
    assertClose(louvain.detailed(graph).modularity, 0.5);
  });

  test('a node called __proto__', () => {
    const graph = cliques();
    graph.addNode('__proto__');
    assert.deepEqual(Object.entries(louvain(graph)).at(-1), ['__proto__', 4]);
  });
});

test('a graph that is edited between calls is read anew', () => {
  const graph = cliques();
  louvain(graph);
  graph.dropNode('n0');
  graph.mergeEdge('new', 'n11', { weight: 2 });
  graph.mergeEdge('new', 'n10', { weight: 2 });
  assert.deepEqual(louvain(graph), theirs(graph));
});

test("graphology's own records are used, and a graph without them gives the same", (t) => {
  const graph = grouped();
  const hidden = new Proxy(graph, {
    get(_, name) {
      if (name.startsWith('_')) return undefined;
      return graph[name]?.bind?.(graph) ?? graph[name];
    },
  });
  const options = { randomWalk: false };
  const iterations = t.mock.method(graph, 'forEachEdge').mock;
  const expected = louvain.detailed(graph, options);
  assert.equal(iterations.callCount(), 0);
  assert.deepEqual(louvain.detailed(hidden, options), expected);
  assert.ok(iterations.callCount() > 0);
});

test('names what is wrong', async () => {
  const graph = cliques();
  for (const [input, options, ...error] of [
    [graph.export(), {}, 'INVALID_GRAPH', 'graphology instance'],
    [null, {}, 'INVALID_GRAPH', 'null'],
    [graph, { getEdgeWeight: () => -2 }, 'INVALID_GRAPH', 'graph.edges()[0]', '-2', 'cpm'],
    [graph, { getEdgeWeight: () => Infinity }, 'INVALID_GRAPH', 'Infinity'],
    [graph, { resolution: 'high' }, 'INVALID_OPTION', 'resolution', '"high"'],
    [graph, { resolution: -1 }, 'INVALID_OPTION', 'resolution'],
    [graph, { rng: 5 }, 'INVALID_OPTION', 'rng'],
    [graph, { rng: () => undefined }, 'INVALID_OPTION', 'rng'],
  ]) {
    assert.throws(() => louvain(input, options), communityError(...error));
    await assert.rejects(louvainLater(input, options), communityError(...error));
  }
  await assert.rejects(louvainLater(graph, { worker: 1 }), communityError('INVALID_OPTION'));
});

describe('the promise forms', () => {
  test('give the same results', async () => {
    const graph = grouped();
    const options = () => ({ rng: seeded(3), resolution: 2 });
    for (const [now, later] of [
      [louvain, louvainLater],
      [leiden, leidenLater],
    ]) {
      assert.deepEqual(await later.detailed(graph, options()), now.detailed(graph, options()));
      const communities = now(graph, options());
      assert.deepEqual(await later(graph, options()), communities);
      assert.equal(await later.assign(graph, options()), undefined);
      assert.deepEqual(
        graph.mapNodes((_, { community }) => community),
        labelsOf(graph, communities),
      );
    }
  });

  test('assign to the nodes that were there at the call and still are', async () => {
    const graph = cliques();
    const assigned = louvainLater.assign(graph);
    graph.dropNode('n0');
    graph.addNode('new');
    await assigned;
    assert.deepEqual(graph.getNodeAttributes('new'), {});
    assert.equal(graph.getNodeAttribute('n11', 'community'), 2);
  });

  test('take a signal, onProgress and a worker of their own', async () => {
    const graph = cliques();
    const controller = new AbortController();
    const aborted = louvainLater.assign(graph, { signal: controller.signal });
    controller.abort('stale');
    await assert.rejects(aborted, (reason) => reason === 'stale');
    assert.equal(graph.hasNodeAttribute('n0', 'community'), false);

    const events = [];
    await leidenLater(graph, { onProgress: (event) => events.push(event) });
    assertProgress(events);

    const worker = createWorker();
    const ended = louvainLater(graph, { worker });
    worker.terminate();
    await assert.rejects(ended, communityError('WORKER_FAILED', 'terminate'));
  });
});

test('require gives the function itself', async () => {
  const graph = cliques();
  for (const name of ['communities-wasm/graphology', 'communities-wasm/graphology/worker']) {
    const required = createRequire(import.meta.url)(name);
    assert.equal(required.default, required);
    assert.deepEqual(await required(graph), theirs(graph));
    assert.equal((await required.leiden.detailed(graph)).count, 4);
  }
});

test('the worker entry starts its worker by itself, and lets the process end', async () => {
  const program = `
    import louvain from 'communities-wasm/graphology/worker';
    import Graph from 'graphology';
    process.getBuiltinModule = undefined;
    const graph = new Graph();
    graph.mergeEdge('a', 'b');
    console.log(Object.keys(await louvain(graph)).join());`;
  assert.equal(await runProgram(program), 'a,b');
});

test('a graph of many edges is read as its export is', () => {
  const { source, target, weight } = groupedGraph({
    nodeCount: 3000,
    edgeCount: 40_000,
    weighted: true,
  });
  const graph = new Graph({ type: 'undirected', multi: true });
  source.forEach((from, edge) =>
    graph.mergeEdge(from, target[edge], edge % 3 ? { weight: weight[edge] } : {}),
  );
  assert.equal(graph.size, 40_000);
  const weigh = (_, attributes) => attributes.weight ?? 1;
  assert.deepEqual(
    fromGraphology(graph, { weight: weigh }),
    fromGraphology(graph.export(), { weight: weigh }),
  );
  const rng = () => 0.5;
  assert.deepEqual(louvain(graph, { rng }), louvain(graph, { rng, getEdgeWeight: weigh }));
});
