// The indexes of names, in adapters and in tables, on more edges than are looked up one by one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromCytoscape, fromEdges, fromNodeLink } from 'communities-wasm';
import { readGraph } from 'communities-wasm/io';
import { communityError } from '../support/assertions.mjs';
import { randomBelow } from '../support/graphs.mjs';
import { runProgram } from '../support/processes.mjs';

const EDGE_COUNT = 200_000;

function edgesAmong(nodeCount, nameOf) {
  const below = randomBelow(1);
  return Array.from({ length: EDGE_COUNT }, () => [0, 1].map(() => nameOf(below(nodeCount))));
}

function assertNumberedByMap(graph, edges) {
  const nodes = new Map();
  const ends = edges.flat().map((id) => nodes.get(id) ?? nodes.set(id, nodes.size).get(id));
  assert.deepEqual(graph.ids, [...nodes.keys()]);
  const isRight = (from, edge) =>
    from === ends[2 * edge] && graph.target[edge] === ends[2 * edge + 1];
  assert.ok(graph.source.length === edges.length && graph.source.every(isRight));
}

const NAMES = {
  // Among so many, some share their 32 bits of hash.
  short: (node) => `n${node.toString(36)}`,
  'with a common end': (node) => `${node}@${'mail.'.repeat(12)}example`,
  'numbers of every size': (node) => `${['', '0', '-', '1000000'][node % 4]}${node >> 2}`,
  'halves of surrogate pairs': (node) => `${node >> 3}${String.fromCharCode(0xd800 + (node % 8))}`,
};
for (const [kind, nameOf] of Object.entries(NAMES)) {
  test(`names are numbered as a Map numbers them: ${kind}`, () => {
    const edges = edgesAmong(1e6, nameOf);
    assertNumberedByMap(fromEdges(edges), edges);
    assertNumberedByMap(readGraph(`from,to\n${edges.join('\n')}`), edges);
  });
}

test('numbers and strings stay apart, also in an iterable of unknown length', () => {
  const kinds = [(n) => n, String, (n) => n / 3, (n) => -1 - n, (n) => n * 1e10];
  const edges = edgesAmong(50_000, (node) => kinds[node % 5](Math.floor(node / 5)));
  assertNumberedByMap(fromEdges(edges.values()), edges);
  assert.equal(fromEdges([[0, -0]]).nodeCount, 1);
});

test('an end that is no listed node is named with its place', () => {
  const edges = edgesAmong(1000, NAMES.short);
  const nodes = [...new Set(edges.flat())].map((id) => ({ id }));
  const links = edges.map(([source, target]) => ({ source, target }));
  assertNumberedByMap(fromNodeLink({ nodes, links }), edges);
  links[150_000].target = 'lost';
  const named = communityError('INVALID_GRAPH', '[150000]', '.target', '"lost"');
  assert.throws(() => fromNodeLink({ nodes, links }), named);
  assert.throws(() => fromCytoscape([...nodes, ...links].map((data) => ({ data }))), named);
});

test('names that flood well-known hashes do not stall the program, whatever Math.random gives', async () => {
  // With one hash for each family, its 2^18 names would take 3e10 comparisons.
  const program = `
    import { fromEdges } from 'communities-wasm';
    import { readGraph } from 'communities-wasm/io';
    Math.random = () => 0;
    const morse = (a, b, depth) => (depth ? morse(a + b, b + a, depth - 1) : a);
    const family = (blocks, tail = '') =>
      Array.from({ length: 2 ** 18 }, (_, n) =>
        Array.from({ length: 18 }, (_, bit) => blocks[(n >> bit) & 1]).join('') + tail);
    for (const names of [
      family(['Aa', 'BB']),
      family(['\\u4e00', '\\uce00']),
      family(['abcdabcd', 'abc$abc$']),
      family([morse('a', 'b', 4), morse('b', 'a', 4)]),
      family(['a', 'b'], 'z'.repeat(100)),
    ]) {
      const edges = names.map((name) => [name, 'hub']);
      console.log(fromEdges(edges).nodeCount, readGraph('from,to\\n' + edges.join('\\n')).nodeCount);
    }`;
  const counts = (await runProgram(program)).split(/\s/);
  assert.deepEqual(counts, Array(10).fill(String(2 ** 18 + 1)));
});
