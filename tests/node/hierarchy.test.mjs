// hierarchicalLeiden and stability, and the parts of a graph that they rest on.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import {
  assertClose,
  assertLabelledBySize,
  assertProgress,
  communityError,
} from '../support/assertions.mjs';
import { groupedGraph, twoTriangles } from '../support/graphs.mjs';
import { disconnectedCommunities, edgesOf, sum } from '../support/plain-measures.mjs';
import { refusalOf } from '../support/promises.mjs';
import { assertTree, nodesIn } from '../support/trees.mjs';

const { compare, connectedComponents, hierarchicalLeiden, leiden, stability, subgraph } = main;

test('each cluster is split as leiden splits its subgraph', () => {
  const graph = groupedGraph({ nodeCount: 600, edgeCount: 3000, weighted: true });
  const events = [];
  const tree = hierarchicalLeiden(graph, { seed: 4, onProgress: (event) => events.push(event) });
  assertProgress(events);
  assertTree(graph, tree, 10);
  assert.ok(tree.memberships.length > 2);
  tree.size.forEach((size, cluster) => {
    const nodes = nodesIn(tree.memberships[tree.level[cluster]], cluster);
    const below = tree.memberships[tree.level[cluster] + 1];
    const expected =
      size > 10 ? leiden(subgraph(graph, nodes), { seed: 4 }).membership : nodes.map(() => 0);
    assert.equal(
      compare(
        nodes.map((node) => below?.[node] ?? cluster),
        expected,
      ).vi,
      0,
    );
  });
});

test("the tree holds under any options, and its top is leiden's result", () => {
  const calls = arbitraryCall()
    .map(({ graph, options: { fixed, keepLabels, levels, ...options } }) => ({ graph, options }))
    .filter(({ graph, options }) => !refusalOf(graph, options));
  const check = ({ graph, options }, splitAbove) => {
    const tree = hierarchicalLeiden(graph, { ...options, splitAbove });
    assert.deepEqual(tree.memberships[0], leiden(graph, options).membership);
    assertTree(graph, tree, splitAbove);
  };
  fc.assert(fc.property(calls, fc.integer({ min: 1, max: 5 }), check), drawing(300));
});

test('stability has the values of its definition', () => {
  // Every run finds the cliques, so the means are those of one known partition.
  const graph = main.ringOfCliques({ cliques: 4, size: 5 });
  const given = Array.from(graph.truth, (label, node) => (node < 8 ? 6 : label));
  const jaccard = (a, b) =>
    a.filter((node) => b.includes(node)).length / new Set([...a, ...b]).size;
  const cliques = [0, 1, 2, 3].map((label) => nodesIn(graph.truth, label));
  const { agreement, node, community } = stability(graph, given, { runs: 5 });
  assertClose(agreement, compare(given, graph.truth).ari);
  given.forEach((label, v) =>
    assertClose(node[v], jaccard(nodesIn(given, label), cliques[graph.truth[v]])),
  );
  assert.equal(community.length, 7);
  community.forEach((value, label) =>
    assertClose(
      value,
      Math.max(...cliques.map((clique) => jaccard(nodesIn(given, label), clique))),
    ),
  );
});

test('stability tells real communities from those of a random graph', () => {
  const [clear, random] = [100, 1000].map((communitySize) => {
    const mixing = communitySize < 1000 ? 0.2 : 0;
    const graph = main.plantedPartition({ nodeCount: 1000, communitySize, degree: 12, mixing });
    return stability(graph, leiden(graph).membership);
  });
  assert.ok(clear.agreement > 0.95 && sum(clear.node) > 950);
  assert.ok(random.agreement < 0.2 && sum(random.node) < 200);
});

test('options that they cannot honour are refused by name', () => {
  const labels = [0, 0, 0, 1, 1, 1];
  for (const option of [
    { fixed: labels },
    { keepLabels: true },
    { levels: true },
    { splitAbove: 0 },
  ]) {
    assert.throws(
      () => hierarchicalLeiden(twoTriangles(), { initial: labels, ...option }),
      communityError('INVALID_OPTION', ...Object.keys(option)),
    );
  }
  for (const option of [{ timeLimit: 5 }, { levels: true }, { runs: 0 }]) {
    assert.throws(
      () => stability(twoTriangles(), labels, option),
      communityError('INVALID_OPTION', ...Object.keys(option)),
    );
  }
});

test('a subgraph keeps weights, sizes, direction and names', () => {
  const graph = {
    ...twoTriangles(),
    weight: [1, 2, 3, 4, 5, 6, 7],
    nodeSize: [9, 8, 7, 6, 5, 4],
    directed: true,
  };
  assert.deepEqual(subgraph(graph, [3, 2, 5]), {
    source: Uint32Array.of(1, 2),
    target: Uint32Array.of(0, 0),
    weight: Float64Array.of(4, 7),
    nodeSize: Float64Array.of(6, 7, 4),
    nodeCount: 3,
    directed: true,
    ids: [3, 2, 5],
  });
  assert.deepEqual(subgraph({ ...graph, ids: [...'abcdef'] }, [5, 0]).ids, ['f', 'a']);
  assert.equal(subgraph(graph, []).nodeCount, 0);
  assert.throws(
    () => subgraph(graph, [1, 1]),
    communityError('INVALID_OPTION', 'nodes[1] repeats'),
  );
  assert.throws(() => subgraph(graph, [6]), communityError('INVALID_OPTION', 'nodes[0]'));
});

test('components are connected, and no edge joins two', () => {
  const check = ({ graph }) => {
    const components = connectedComponents(graph);
    const { membership } = components;
    assertLabelledBySize(components);
    const unsigned = { ...graph, weight: graph.weight?.map(Math.abs) };
    assert.deepEqual(disconnectedCommunities(unsigned, membership), []);
    for (const [from, to, weight] of edgesOf(graph))
      assert.ok(weight === 0 || membership[from] === membership[to]);
  };
  fc.assert(fc.property(arbitraryCall(['cpm']), check), drawing(200));
});
