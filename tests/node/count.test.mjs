// Leiden and Louvain with `count`, and with `strays`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertClose, communityError } from '../support/assertions.mjs';
import { groupedGraph, randomBelow, shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import {
  disconnectedCommunities,
  joinedPairs,
  plainObjective,
  sum,
} from '../support/plain-measures.mjs';
import {
  allPartitions,
  assertConstraints,
  assertLevels,
  assertPromises,
  assertScored,
  refusalOf,
} from '../support/promises.mjs';

const { compare, leiden, lfr } = main;
const FREE = { fixed: undefined, minSize: undefined, maxSize: undefined, resolution: undefined };
const countedCalls = arbitraryCall(['modularity', 'erModularity', 'cpm', 'signedModularity'])
  .map((call) => ({ ...call, options: { ...call.options, ...FREE } }))
  .filter(({ graph, options }) => !refusalOf(graph, options));
const anyCount = fc.integer({ min: 1, max: 16 });

function positiveComponents(graph) {
  const pairs = joinedPairs(graph).filter(([, , weight]) => weight > 0);
  const edges = pairs.flatMap(([a, b]) => [a, b]);
  const components = main.connectedComponents({ edges, nodeCount: graph.nodeCount });
  const strengths = Array(components.count).fill(0);
  for (const [node, , weight] of pairs) strengths[components.membership[node]] += 2 * weight;
  return { ...components, strengths };
}

/** The graph with so many pairs beside it, and one node without edges. */
function withStrays({ source, target, nodeCount }, pairs) {
  const firsts = Array.from({ length: pairs }, (_, pair) => nodeCount + 2 * pair);
  return {
    source: [...source, ...firsts],
    target: [...target, ...firsts.map((node) => node + 1)],
    nodeCount: nodeCount + 2 * pairs + 1,
  };
}

test('count is met, with every other promise, or refused with the bounds', () => {
  const check = ({ algorithm, graph, options }, count) => {
    const fewest = positiveComponents(graph).count;
    const run = (edges = graph) => main[algorithm](edges, { ...options, count });
    if (count < fewest || count > graph.nodeCount) {
      const words = [`${fewest} connected`, `${graph.nodeCount} nodes`];
      if (count < fewest) words.push("strays: 'aside'");
      return assert.throws(run, communityError('INVALID_OPTION', ...words));
    }
    const result = run();
    assert.equal(result.count, count);
    const used = { ...options, resolution: result.resolution };
    assertPromises({ algorithm: 'leiden', graph, options: used }, result);
    assert.deepEqual(run(shuffleEdges(graph, 1)).membership, result.membership);
  };
  fc.assert(fc.property(countedCalls, anyCount, check), drawing(500));
});

test('on small graphs it is the best of all connected partitions', () => {
  let checked = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const below = randomBelow(seed);
    const nodeCount = 8;
    const edges = Array.from({ length: 7 + below(7) }, (_, i) =>
      i + 1 < nodeCount ? [i + 1, below(i + 1)] : [below(nodeCount), below(nodeCount)],
    );
    const objective = ['modularity', 'signedModularity', 'cpm'][seed % 3];
    const signOf = (i) => (objective === 'signedModularity' && i >= nodeCount - 1 ? -0.25 : 1);
    const graph = {
      source: edges.map(([from]) => from),
      target: edges.map(([, to]) => to),
      weight: edges.map((_, i) => signOf(i) * (2 + below(3))),
      nodeCount,
      directed: seed % 2 === 0,
    };
    const pairs = joinedPairs(graph).filter(([, , weight]) => weight > 0);
    const ties = { source: pairs.map(([a]) => a), target: pairs.map(([, b]) => b), nodeCount };
    const connected = [...allPartitions(nodeCount)].filter(
      (labels) => Math.max(...labels) < 4 && disconnectedCommunities(ties, labels).length === 0,
    );
    for (const count of [2, 3, 4].filter((k) => k >= positiveComponents(graph).count)) {
      const { quality, resolution } = leiden(graph, { objective, count, seed });
      const scores = connected
        .filter((labels) => Math.max(...labels) + 1 === count)
        .map((labels) => plainObjective(graph, labels, { objective, resolution }));
      assertClose(quality, Math.max(...scores), 1e-9, `seed ${seed} with count ${count}`);
      checked++;
    }
  }
  assert.ok(checked > 150);
});

test('it finds planted groups, and every count of a larger graph', () => {
  const shape = { nodeCount: 5000, degree: 20, maxDegree: 50, minSize: 10, maxSize: 100 };
  const planted = lfr({ ...shape, mixing: 0.3 });
  const { membership, resolution } = leiden(planted, { count: new Set(planted.truth).size });
  assert.ok(compare(membership, planted.truth).ari > 0.98);
  assert.ok(resolution > 1);

  const graph = groupedGraph({ nodeCount: 150, edgeCount: 900 });
  for (let count = 1; count <= 150; count++) {
    const result = leiden(graph, { count });
    assert.equal(result.count, count);
    assert.deepEqual(disconnectedCommunities(graph, result.membership), []);
  }
});

test('a few groups are no giant and crumbs, under any objective', () => {
  // Small groups hang from a dense core by one edge each, as on the rim of a real network.
  const { source, target } = groupedGraph({ nodeCount: 1000, edgeCount: 10_000 });
  const graph = { source: [...source], target: [...target] };
  for (let first = 1000; first < 1300; first += 3) {
    graph.source.push(first, first + 1, first + 2, first);
    graph.target.push(first + 1, first + 2, first, (first * 7) % 1000);
  }
  for (const objective of ['modularity', 'signedModularity', 'erModularity', 'cpm']) {
    for (const count of [2, 5]) {
      const { sizes, resolution } = leiden(graph, { objective, count });
      assert.ok(sizes.at(-1) > 1300 / (3 * count), `${objective} gives ${sizes}`);
      if (/^(signedM|m)odularity/.test(objective)) assert.equal(resolution, 1);
    }
  }
});

test('a node whose enemies outweigh its friend does not use up the count', () => {
  const { source, target, truth } = main.ringOfCliques({ cliques: 4, size: 10 });
  const graph = { source: [...source], target: [...target], weight: Array.from(source, () => 1) };
  for (const clique of [0, 1, 2]) {
    graph.source.push(40 + clique, 40 + clique);
    graph.target.push(10 * clique + 3, 10 * clique + 4);
    graph.weight.push(1, -2);
  }
  for (const objective of ['signedModularity', 'cpm']) {
    const { membership } = leiden(graph, { objective, count: 4 });
    assert.equal(compare(membership, [...truth, 0, 1, 2]).vi, 0);
  }
});

test('neither an ensemble nor a start with the count makes it worse', () => {
  const graph = groupedGraph({ nodeCount: 3000, edgeCount: 18_000 });
  for (const seed of [0, 1, 2]) {
    const plain = leiden(graph, { count: 4, seed });
    const better = leiden(graph, { count: 4, seed, ensemble: 4 });
    assert.ok(better.quality >= plain.quality);
    const again = leiden(graph, { count: 4, seed: seed + 10, initial: better.membership });
    assert.ok(again.quality >= better.quality - 1e-12);
  }
});

test('strays are the light components, each a community behind the counted ones', () => {
  const check = ({ algorithm, graph, options: drawn }, count) => {
    const components = positiveComponents(graph);
    const { strengths } = components;
    const [heaviest, least] = [Math.max(...strengths), sum(strengths) / (4 * count)];
    // Rounding decides at the bound, and the order of the nodes among equally heavy components.
    const isNear = (a, b) => a > 0 && Math.abs(a - b) <= 1e-9 * a;
    fc.pre(!strengths.some((strength) => isNear(strength, least)));
    fc.pre(heaviest >= least || strengths.filter((own) => isNear(own, heaviest)).length < 2);
    const isStray = strengths.map((strength) => strength < least && strength < heaviest);
    const strayCount = sum(isStray);
    const countedNodes = sum(components.sizes.filter((_, label) => !isStray[label]));

    const options = { ...drawn, count, strays: 'aside' };
    const run = () => main[algorithm](graph, options);
    if (count < components.count - strayCount || count > countedNodes)
      return assert.throws(
        run,
        communityError('INVALID_OPTION', 'strays', `${countedNodes} nodes`),
      );
    const result = run();
    const { membership, sizes, resolution } = result;
    assert.equal(result.count, count + strayCount);
    membership.forEach((label, node) => {
      const component = components.membership[node];
      assert.equal(label >= count, isStray[component]);
      if (label >= count) assert.equal(sizes[label], components.sizes[component]);
    });
    const call = { algorithm: 'leiden', graph, options: { ...options, resolution } };
    assertConstraints(call, membership);
    assertScored(call, result);
    if (options.levels) assertLevels(call, result);
    for (const part of options.keepLabels ? [] : [sizes.slice(0, count), sizes.slice(count)])
      assert.deepEqual(part, part.toSorted().reverse());
  };
  fc.assert(fc.property(countedCalls, fc.integer({ min: 1, max: 5 }), check), drawing(500));
});

test('strays keep their place behind the count in kept labels, trees and stability', () => {
  const graph = withStrays(groupedGraph({ nodeCount: 150, edgeCount: 1500 }), 20);
  // A light component that has more nodes than any counted community.
  for (let node = graph.nodeCount; node < graph.nodeCount + 70; node++) {
    graph.source.push(node);
    graph.target.push(node + 1);
  }
  graph.nodeCount += 71;
  const options = { count: 3, strays: 'aside' };
  const { membership, sizes } = leiden(graph, options);
  assert.deepEqual([sum(sizes.subarray(0, 3)), sizes[3], sizes[4]], [150, 71, 2]);
  assert.ok(sizes[0] < 71);

  const initial = membership.map((label) => (label < 3 ? (label + 1) % 3 : label + 10));
  assert.deepEqual(leiden(graph, { ...options, initial, keepLabels: true }).membership, initial);

  const tree = main.hierarchicalLeiden(graph, options);
  assert.deepEqual(tree.memberships[0], membership);
  assert.ok([0, 1, 2, 3].every((cluster) => tree.parent.includes(cluster)));
  const next = main.hierarchicalLeiden(graph, { ...options, seed: 1, previous: { graph, tree } });
  assert.deepEqual(next.memberships, tree.memberships);
  assert.equal(main.stability(graph, membership, { ...options, runs: 2 }).agreement, 1);
});

test('strays is refused where it cannot apply', () => {
  for (const [method, options, ...words] of [
    ['leiden', { strays: 'aside' }, 'strays', 'without count'],
    ['leiden', { count: 2, strays: 'drop' }, 'strays', '"aside"'],
    ['fastGreedy', { count: 2, strays: 'aside' }, 'strays', 'fastGreedy'],
  ]) {
    const refusal = communityError('INVALID_OPTION', ...words);
    assert.throws(() => main[method](twoTriangles(), options), refusal);
  }
  const graph = withStrays({ ...twoTriangles(), nodeCount: 6 }, 1);
  assert.equal(leiden(graph, { count: 4, strays: 'count' }).count, 4);
});
