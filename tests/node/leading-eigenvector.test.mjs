// leadingEigenvector, against the power method on the full modularity matrix.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, leadingEigenvector, ringOfCliques } from 'communities-wasm';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertLabelledBySize, communityError } from '../support/assertions.mjs';
import { groupedGraph, shuffleEdges, twoTriangles } from '../support/graphs.mjs';
import { edgesOf, plainModularity, sum } from '../support/plain-measures.mjs';
import { assertModularity } from '../support/promises.mjs';

/** Symmetric also where the graph is directed. */
function modularityMatrix(graph) {
  const nodes = [...Array(graph.nodeCount).keys()];
  const edges = nodes.map(() => nodes.map(() => 0));
  for (const [from, to, weight] of edgesOf(graph)) {
    edges[from][to] += weight;
    if (!graph.directed) edges[to][from] += weight;
  }
  const leaving = edges.map(sum);
  const arriving = nodes.map((to) => sum(edges.map((row) => row[to])));
  const surplus = (a, b) => edges[a][b] - (leaving[a] * arriving[b]) / sum(leaving);
  return nodes.map((a) => nodes.map((b) => surplus(a, b) + surplus(b, a)));
}

/** Squaring the shifted matrix again and again leaves only its highest eigenvector. */
function topEigenvector(matrix) {
  const shift = Math.max(...matrix.map((row) => sum(row.map(Math.abs))));
  let power = matrix.map((row, i) => row.map((entry, j) => entry + (i === j ? shift : 0)));
  for (let done = 0; done < 24; done++) {
    const trace = sum(power.map((row, i) => row[i]));
    const scaled = power.map((row) => row.map((entry) => entry / trace));
    const dot = (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0);
    power = scaled.map((row) => scaled.map((column) => dot(row, column)));
  }
  const diagonal = power.map((row, i) => row[i]);
  return power[diagonal.indexOf(Math.max(...diagonal))];
}

function plainCuts(graph, depth = Infinity) {
  const whole = modularityMatrix(graph);
  let labels = Array(graph.nodeCount).fill(0);
  const divide = (nodes, left) => {
    const part = nodes.map((a) => nodes.map((b) => whole[a][b]));
    part.forEach((row, i) => (row[i] -= sum(row)));
    const vector = topEigenvector(part);
    const sides = [true, false].map((side) => nodes.filter((_, i) => vector[i] > 0 === side));
    const fresh = Math.max(...labels) + 1;
    const cut = labels.map((label, node) => (sides[0].includes(node) ? fresh : label));
    if (plainModularity(graph, cut) <= plainModularity(graph, labels) + 1e-9) return;
    labels = cut;
    for (const side of sides) if (left > 1 && side.length > 1) divide(side, left - 1);
  };
  divide([...labels.keys()], depth);
  return labels;
}

test('it makes the cuts that the full matrix gives, with weights, loops and direction', () => {
  for (const nodeCount of [40, 61, 75]) {
    for (const directed of [false, true]) {
      const graph = groupedGraph({ nodeCount, edgeCount: 5 * nodeCount, weighted: true, directed });
      const all = leadingEigenvector(graph);
      assert.ok(all.count > 2);
      assert.equal(compare(all.membership, plainCuts(graph)).vi, 0);
      const first = leadingEigenvector(graph, { count: 2 });
      assert.equal(compare(first.membership, plainCuts(graph, 1)).vi, 0);
    }
  }
});

test('every result is scored rightly, within its count and in any edge order', () => {
  const check = ({ graph }, count) => {
    const result = leadingEigenvector(graph, { count });
    assertLabelledBySize(result);
    assertModularity(graph, result);
    assert.equal(result.quality, result.modularity);
    assert.ok(result.modularity >= -1e-9 && result.count <= (count ?? Infinity));
    assert.deepEqual(leadingEigenvector(shuffleEdges(graph, 1), { count }), result);
  };
  const anyCount = fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined });
  fc.assert(fc.property(arbitraryCall(['modularity']), anyCount, check), drawing(400));
});

test('components start apart, but do not use up a count', () => {
  const graph = { ...twoTriangles(), nodeCount: 9 };
  assert.deepEqual([...leadingEigenvector(graph).sizes], [3, 3, 1, 1, 1]);
  for (const count of [2, 4]) {
    assert.equal(leadingEigenvector(graph, { count }).modularity.toFixed(6), (5 / 14).toFixed(6));
  }
});

test('it ends well where the highest eigenvalues are equal or close', () => {
  const { modularity } = leadingEigenvector(ringOfCliques({ cliques: 1000, size: 5 }));
  assert.ok(modularity > 0.9, String(modularity));
});

test('what it cannot honour is refused by name', () => {
  for (const option of [{ seed: 1 }, { resolution: 2 }, { timeLimit: 5 }, { count: 0 }]) {
    const refusal = communityError('INVALID_OPTION', ...Object.keys(option));
    assert.throws(() => leadingEigenvector(twoTriangles(), option), refusal);
  }
  assert.throws(
    () => leadingEigenvector({ edges: [0, 1], weight: [-1] }),
    communityError('INVALID_GRAPH', 'weight[0]'),
  );
});
