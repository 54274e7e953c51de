// Gains that no plain run finds: along a positive edge among negative ones, and in two-mode flows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, leiden, leidenMultiplex, louvain, quality } from 'communities-wasm';
import { assertClose } from '../support/assertions.mjs';
import { randomBelow } from '../support/graphs.mjs';
import { disconnectedCommunities, edgesOf, plainSurplus } from '../support/plain-measures.mjs';
import { assertLocalOptimum, assertPromises } from '../support/promises.mjs';

const CONVERGED = { iterations: Infinity, tolerance: 0 };
const SIGNED = { objective: 'signedModularity', resolution: 1 };

/** Repeats occur, and some of them cancel. */
function drawSigned(seed) {
  const below = randomBelow(seed * 7919);
  const nodeCount = 4 + below(9);
  const source = Array.from({ length: nodeCount + below(3 * nodeCount) }, () => below(nodeCount));
  const [target, weight] = [() => below(nodeCount), () => [1, -1, -1, 2][below(4)]].map((draw) =>
    source.map(draw),
  );
  return { source, target, weight, nodeCount, directed: seed % 4 === 0 };
}

test('a node follows its one friend, though an enemy is there too', () => {
  const edges = [0, 2, 0, 3, 1, 4, 0, 1, 1, 2, 1, 3, 2, 3, 2, 4];
  const graph = { edges, weight: [1, 1, 1, -1, -1, -1, -1, -1] };
  for (const options of [{}, CONVERGED])
    assertClose(leiden(graph, { ...SIGNED, ...options }).quality, 11 / 30);
});

test('signed modularity ends where no move or merge along a tie gains, and never below its start', () => {
  for (let seed = 1; seed <= 600; seed++) {
    const graph = drawSigned(seed);
    for (const [algorithm, find] of Object.entries({ leiden, louvain })) {
      const call = { algorithm, graph, options: { ...SIGNED, ...CONVERGED, seed } };
      const result = find(graph, call.options);
      assertPromises(call, result);
      assertLocalOptimum(call, result);
      const { quality: reached } = find(graph, {
        ...SIGNED,
        iterations: 1,
        initial: result.membership,
      });
      assert.ok(reached >= result.quality - 1e-12, `seed ${seed}`);
    }
  }
});

test('so does a multiplex with a negative layer, whose surplus is the same sum', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const graph = drawSigned(seed);
    const layers = [1, -1].map((sign) => {
      const edges = [...edgesOf(graph)].filter(([, , weight]) => sign * weight > 0);
      const [source, target, weight] = [0, 1, 2].map((part) =>
        edges.map((edge) => Math.abs(edge[part])),
      );
      return { ...graph, source, target, weight };
    });
    const result = leidenMultiplex(layers, { layerWeight: [1, -1], ...CONVERGED });
    assertLocalOptimum({ algorithm: 'leiden', graph, options: SIGNED }, result);
  }
});

test('very many small layers keep their quality and their connected communities', () => {
  for (const [nodeCount, layerCount, directed] of [
    [120, 1500, false],
    [120, 1500, true],
    [3000, 700, false],
  ]) {
    const below = randomBelow(layerCount);
    const layers = Array.from({ length: layerCount }, () => {
      const source = Array.from({ length: 8 }, () => below(nodeCount));
      const target = source.map((node) =>
        below(5) ? (node % 3) + 3 * below(nodeCount / 3) : below(nodeCount),
      );
      return { source, target, nodeCount, directed };
    });
    const { membership, quality: found } = leidenMultiplex(layers, {
      resolution: nodeCount > 200 ? 0.1 : 1,
    });
    const surplusOf = (labels) =>
      layers.reduce(
        (sum, layer) => sum + plainSurplus(layer, labels, nodeCount > 200 ? 0.1 : 1),
        0,
      );
    assertClose(found, surplusOf(membership) / (8 * layerCount));
    assert.ok(surplusOf(membership) >= surplusOf(membership.map((_, node) => node % 3)) - 1e-6);
    const [source, target] = ['source', 'target'].map((end) =>
      layers.flatMap((layer) => layer[end]),
    );
    assert.deepEqual(disconnectedCommunities({ source, target }, membership), []);
  }
});

test('the map equation finds the groups of a directed two-mode graph, at any size', () => {
  for (const [groups, sources, targets] of [
    [2, 2, 2],
    [2, 3, 7],
    [5, 40, 40],
    [300, 4, 3],
    [3, 100, 5],
  ]) {
    const size = sources + targets;
    const truth = Array.from({ length: groups * size }, (_, node) => Math.floor(node / size));
    const edges = truth.flatMap((group, node) =>
      node % size < sources
        ? Array.from({ length: targets }, (_, i) => [node, group * size + sources + i]).flat()
        : [],
    );
    for (let group = 1; group < groups; group++)
      edges.push((group - 1) * size, group * size + sources);
    const graph = { edges, directed: true };
    for (const find of [leiden, louvain]) {
      const result = find(graph, { objective: 'mapEquation' });
      assert.ok(
        result.quality >= quality(graph, truth, { objective: 'mapEquation' }) - 1e-9,
        `${[groups, sources, targets]}`,
      );
      if (sources > 10) assert.ok(compare(result.membership, truth).ari > 0.99);
    }
  }
});
