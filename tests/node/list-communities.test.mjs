import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEdges, listCommunities } from 'communities-wasm';
import fc from 'fast-check';
import { drawing } from '../support/arbitrary-calls.mjs';
import { communityError } from '../support/assertions.mjs';
import { twoTriangles } from '../support/graphs.mjs';
import { sum } from '../support/plain-measures.mjs';

const NAMES = [...'abcdefgh'];
const anyName = fc.constantFrom(...NAMES);
const anyCall = fc.record({
  edges: fc.array(fc.tuple(anyName, anyName, fc.integer({ min: -4, max: 12 })), { maxLength: 30 }),
  labels: fc.array(fc.constantFrom(-3, 0, 1, 7, 2 ** 40), { minLength: 8, maxLength: 8 }),
  directed: fc.boolean(),
  hubs: fc.constantFrom(undefined, 0, 1, Infinity),
});

function plainRows({ edges, labels, hubs = 3 }) {
  const labelOf = (name) => labels[NAMES.indexOf(name)];
  const ends = edges.flatMap(([a, b, weight]) => [
    [a, b, weight / 4],
    [b, a, weight / 4],
  ]);
  const weightTo = (nodes, label) =>
    sum(ends.filter(([a, b]) => nodes.includes(a) && labelOf(b) === label).map((end) => end[2]));
  const used = [...new Set(labels)].sort((a, b) => a - b);
  const rows = used.map((community) => {
    const nodes = NAMES.filter((name) => labelOf(name) === community);
    const ranked = nodes.toSorted((a, b) => weightTo([b], community) - weightTo([a], community));
    const links = used
      .map((other) => ({ community: other, weight: weightTo(nodes, other) }))
      .filter((link) => link.community !== community && link.weight !== 0)
      .sort((a, b) => b.weight - a.weight);
    return { community, nodes, hubs: ranked.slice(0, hubs), links };
  });
  return rows.sort((a, b) => b.nodes.length - a.nodes.length);
}

test('the rows hold the nodes, hubs and links of their definition, for any labels', () => {
  const check = (call) => {
    const { edges, labels, directed, hubs } = call;
    const graph = fromEdges(edges, { nodes: NAMES, directed, weight: (edge) => edge[2] / 4 });
    assert.deepEqual(listCommunities(graph, labels, { hubs }), plainRows(call));
  };
  fc.assert(fc.property(anyCall, check), drawing(300));
});

test('without ids the nodes go by number, and without nodes there is no row', () => {
  assert.deepEqual(listCommunities(twoTriangles(), [0, 0, 1, 1, 1, 1], { hubs: 1 })[0], {
    community: 1,
    nodes: [2, 3, 4, 5],
    hubs: [3],
    links: [{ community: 0, weight: 2 }],
  });
  assert.deepEqual(listCommunities({ edges: [] }, []), []);
});

test('a membership of another graph and a number of hubs that is none are refused', () => {
  const refuses = (word, ...args) =>
    assert.throws(
      () => listCommunities(twoTriangles(), ...args),
      communityError('INVALID_OPTION', word),
    );
  refuses('membership', [0, 0]);
  for (const hubs of [-1, 1.5, NaN, '3']) refuses('hubs', [0, 0, 0, 1, 1, 1], { hubs });
});
