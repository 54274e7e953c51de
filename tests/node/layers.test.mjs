// leidenMultiplex and leidenTemporal, against their definitions.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  compare,
  fromEdges,
  leiden,
  leidenMultiplex,
  leidenTemporal,
  plantedPartition,
} from 'communities-wasm';
import fc from 'fast-check';
import { drawing } from '../support/arbitrary-calls.mjs';
import {
  assertClose,
  assertLabelledBySize,
  assertProgress,
  communityError,
} from '../support/assertions.mjs';
import { groupedGraph, randomBelow, twoTriangles } from '../support/graphs.mjs';
import { plainObjective, plainSurplus, sum, weightOf } from '../support/plain-measures.mjs';

const pick = fc.constantFrom;
const anyId = pick(...'abcdefghijkl');
const anyLayer = fc.record({
  edges: fc.array(fc.tuple(anyId, anyId, pick(1, 1, 2, 0.25, 30)), { maxLength: 20 }),
  nodes: fc.uniqueArray(anyId, { maxLength: 2 }),
  directed: fc.boolean(),
  weight: pick(1, 1, 2.5, 0, -1),
  resolution: pick(1, 1, 0.3, 2),
});
const anyCall = fc.record({
  drawn: fc.array(anyLayer, { minLength: 1, maxLength: 4 }),
  objective: pick('modularity', 'cpm'),
  coupling: pick(1, 0, 0.2, 20),
  bridge: fc.boolean(),
  search: fc.record({
    seed: fc.nat(),
    iterations: pick(undefined, 1, Infinity),
    ensemble: pick(1, 1, 3, 18),
    timeLimit: pick(undefined, undefined, 0),
  }),
});

const graphOf = ({ edges, nodes, directed }) =>
  fromEdges(
    edges.map(([a, b, weight]) => [a, b, { weight }]),
    { nodes, directed },
  );
const scoreOf = (objective, graph, membership, resolution) =>
  objective === 'cpm'
    ? plainObjective(graph, membership, { objective, resolution })
    : plainSurplus(graph, membership, resolution);

test('a multiplex result has the quality of its definition, and lists nodes as they appear', () => {
  const check = ({ drawn, objective, search }) => {
    const layers = drawn.map(graphOf);
    const [layerWeight, resolution] = ['weight', 'resolution'].map((key) =>
      drawn.map((layer) => layer[key]),
    );
    const result = leidenMultiplex(layers, { ...search, objective, layerWeight, resolution });
    assert.deepEqual(result.ids, [...new Set(layers.flatMap(({ ids }) => ids))]);
    assertLabelledBySize(result);
    const labelsIn = ({ ids }) => ids.map((id) => result.membership[result.ids.indexOf(id)]);
    const total = sum(
      layers.map(
        (layer, i) => layerWeight[i] * scoreOf(objective, layer, labelsIn(layer), resolution[i]),
      ),
    );
    const scale = sum(layers.map((layer, i) => Math.abs(layerWeight[i]) * weightOf(layer)));
    assertClose(result.quality, objective === 'cpm' ? total : total / (scale || 1));
  };
  fc.assert(fc.property(anyCall, check), drawing(500));
});

test('a temporal result has the quality of its definition', () => {
  const check = ({ drawn, objective, coupling, bridge, search }) => {
    const slices = drawn.map(graphOf);
    const resolution = drawn.map((slice) => slice.resolution);
    const { memberships, count, quality } = leidenTemporal(slices, {
      ...search,
      objective,
      coupling,
      bridge,
      resolution,
    });
    assert.deepEqual(
      memberships.map(({ length }) => length),
      slices.map(({ nodeCount }) => nodeCount),
    );
    assert.equal(count, new Set(memberships.flatMap((labels) => [...labels])).size);
    const links = slices.slice(1).flatMap(({ ids }, i) =>
      ids.flatMap((id, node) => {
        const last = slices.slice(0, i + 1).findLastIndex((slice) => slice.ids.includes(id));
        if (last < 0 || (last < i && !bridge)) return [];
        const before = slices[last].ids.indexOf(id);
        return [Number(memberships[last][before] === memberships[i + 1][node])];
      }),
    );
    const total =
      sum(slices.map((slice, i) => scoreOf(objective, slice, memberships[i], resolution[i]))) +
      coupling * sum(links);
    const scale = sum(slices.map(weightOf)) + coupling * links.length;
    assertClose(quality, objective === 'cpm' ? total : total / (scale || 1));
  };
  fc.assert(fc.property(anyCall, check), drawing(500));
});

test("one layer gives leiden's result, and a coupling of 0 that of separate runs", () => {
  const slices = [300, 500, 400].map((nodeCount) => groupedGraph({ nodeCount, edgeCount: 3000 }));
  const { ids, ...alone } = leidenMultiplex([slices[0]]);
  assert.deepEqual(alone, leiden(slices[0]));
  assert.deepEqual(ids, [...alone.membership.keys()]);

  const events = [];
  const apart = leidenTemporal(slices, { coupling: 0, onProgress: (event) => events.push(event) });
  assertProgress(events);
  assertClose(apart.quality, sum(slices.map((slice) => leiden(slice).quality)) / 3, 0.001);
});

test('labels carry over from slice to slice, and a strong coupling holds a node', () => {
  const moved = { edges: [0, 1, 2, 3, 2, 4, 3, 4, 4, 5, 5, 3] };
  const run = (coupling) =>
    leidenTemporal([twoTriangles(), twoTriangles(), moved], { coupling }).memberships;
  const [first, , last] = run(0.1);
  assert.deepEqual([...last], [...first.with(2, first[3])]);
  assert.deepEqual(run(50)[2], run(50)[0]);
});

test('a bridge carries labels across an empty slice', () => {
  const slices = [twoTriangles(), { edges: [] }, twoTriangles()];
  const [first, , last] = leidenTemporal(slices, { bridge: true }).memberships;
  assert.deepEqual(last, first);
  assert.equal(leidenTemporal(slices).count, 4);
});

test('a split is found in the slice where it happens', () => {
  const groupsAt = (slice) => (node) =>
    slice >= 3 && node >= 28 && node < 48 ? 4 : Math.max(0, Math.floor(node / 24) - 1);
  for (let seed = 0; seed < 10; seed++) {
    const below = randomBelow(seed);
    const truths = Array.from({ length: 8 }, (_, slice) =>
      Array.from({ length: 120 }, (_, node) => groupsAt(slice)(node)),
    );
    const slices = truths.map((truth) => ({
      nodeCount: 120,
      edges: truth.flatMap((own, a) =>
        truth
          .slice(0, a)
          .flatMap((other, b) => (below(1000) < (own === other ? 300 : 6) ? [a, b] : [])),
      ),
    }));
    const { memberships } = leidenTemporal(slices, { seed });
    memberships.forEach((labels, slice) =>
      assert.ok(compare(labels, truths[slice]).ari > 0.9, `seed ${seed}, slice ${slice}`),
    );
  }
});

test('in many noisy slices, it is no worse than a partition that never changes', () => {
  const shape = { nodeCount: 200, communitySize: 40, degree: 4, mixing: 0.55 };
  const slices = Array.from({ length: 30 }, (_, seed) => plantedPartition({ ...shape, seed }));
  const links = 29 * 200;
  const constant =
    (sum(slices.map((slice) => plainSurplus(slice, slice.truth))) + links) /
    (sum(slices.map(weightOf)) + links);
  assert.ok(leidenTemporal(slices).quality >= constant);
});

test('a negative layer parts what the positive one would join', () => {
  const clique = { edges: [0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3] };
  const { membership } = leidenMultiplex([clique, { edges: [0, 2, 0, 3, 1, 2, 1, 3] }], {
    layerWeight: [1, -1],
  });
  assert.equal(compare(membership, [0, 0, 1, 1]).vi, 0);
});

test('bad input names the layer', () => {
  const [named, numbered] = [fromEdges([['a', 'b']]), twoTriangles()];
  for (const [layers, options, code, ...words] of [
    [[named, numbered], {}, 'INVALID_GRAPH', 'layers[1]', 'ids'],
    [
      [numbered, { edges: [0, 1], weight: [1, 2] }],
      {},
      'INVALID_GRAPH',
      'layers[1]',
      'weight.length',
    ],
    [[numbered, { edges: [0, 1], weight: [-1] }], {}, 'INVALID_GRAPH', 'layers[1]', 'negative'],
    [[named, { edges: [0, 1], ids: ['a', 'a'] }], {}, 'INVALID_GRAPH', 'layers[1]', 'repeats'],
    [[], {}, 'INVALID_GRAPH', 'layers'],
    [[named, named], { layerWeight: [1] }, 'INVALID_OPTION', 'layerWeight', 'layers[1]'],
    [[named, named], { resolution: [1, -1] }, 'INVALID_OPTION', 'resolution[1]'],
    [[named, named], { resolution: 'auto' }, 'INVALID_OPTION', 'resolution'],
    [[named, named], { objective: 'cpm' }, 'INVALID_OPTION', 'resolution'],
    [[named, named], { objective: 'surprise' }, 'INVALID_OPTION', 'objective'],
    [[named, named], { minSize: 2 }, 'INVALID_OPTION', 'minSize does not apply'],
  ]) {
    assert.throws(() => leidenMultiplex(layers, options), communityError(code, ...words));
  }
  assert.throws(
    () => leidenTemporal([numbered, named]),
    communityError('INVALID_GRAPH', 'slices[1]'),
  );
  assert.throws(
    () => leidenTemporal([named], { coupling: -1 }),
    communityError('INVALID_OPTION', 'coupling'),
  );
  assert.equal(leidenMultiplex([named, { edges: [] }]).count, 1);
});
