import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leiden, louvain, quality } from 'communities-wasm';
import { communityError } from '../support/assertions.mjs';
import { twoTriangles } from '../support/graphs.mjs';

const graph = twoTriangles();
const initial = [0, 0, 0, 1, 1, -1];
const refused = (...words) => communityError('INVALID_OPTION', ...words);

const REFUSED = [
  [5, 'options', '5'],
  [new Map(), 'options', 'Map'],
  [{ resoluton: 2 }, '"resoluton"', 'Did you mean "resolution"?'],
  [{ maxIterations: 2 }, 'Did you mean "iterations"?'],
  [{ gamma: 2 }, 'The nearest is "seed", of: objective, resolution,'],
  [{ directed: true }, 'directed is a field of the graph'],
  [{ threads: 4 }, 'communities-wasm/threads'],
  [{ count: 2, resolution: 1 }, 'count does not apply beside'],
  [{ initial: { membership: initial } }, "Pass the result's membership"],
  [{ initial: JSON.parse(JSON.stringify(Int32Array.from(initial))) }, 'Object.values'],
  [{ constructor: 1 }, 'no option "constructor"'],
  [{ objective: 'CPM' }, 'objective', 'Did you mean "cpm"?'],
  [{ objective: 'clusterDistance' }, 'objective', '"clusterDistance"'],
  [{ objective: 'cpm' }, 'resolution'],
  [{ objective: 'surprise', resolution: 1 }, 'resolution does not apply', 'surprise'],
  [{ objective: 'significance', resolution: 1 }, 'resolution does not apply'],
  [{ resolution: -1 }, 'resolution', '-1'],
  [{ resolution: '1' }, 'resolution', '"1"'],
  [{ resolution: null }, 'resolution', 'null'],
  [{ resolution: Infinity }, 'resolution', 'Infinity'],
  [{ seed: 0.5 }, 'seed', '0.5'],
  [{ iterations: 0 }, 'iterations', 'Infinity'],
  [{ moves: 'randomNeighbour' }, 'Did you mean "randomNeighbor"?'],
  [{ schedule: 1 }, 'schedule', '"sweep"'],
  [{ order: 'id' }, 'order', '"natural"'],
  [{ randomness: NaN }, 'randomness', 'NaN'],
  [{ tolerance: -1 }, 'tolerance', '-1'],
  [{ levels: 3 }, 'levels', 'true or false'],
  [{ initial: [0] }, 'initial.length', '6'],
  [{ initial: initial.with(2, 0.5) }, 'initial[2]', '0.5'],
  [{ fixed: initial }, 'fixed does not apply without initial'],
  [{ keepLabels: true }, 'keepLabels does not apply without initial'],
  [{ initial, fixed: [true] }, 'fixed.length'],
  [{ initial, fixed: [0, 0, 0, 0, 0, 1] }, 'initial[5]', 'fixed[5]'],
  [{ initial: initial.with(1, 2 ** 24), keepLabels: true }, 'initial[1]', '16777216'],
  [{ minSize: -1 }, 'minSize', '-1'],
  [{ maxSize: 0 }, 'maxSize', '0'],
  [{ ensemble: 1.5 }, 'ensemble', '1.5'],
  [{ timeLimit: -5 }, 'timeLimit', '-5'],
  [{ onProgress: true }, 'onProgress', 'a function'],
  [{ signal: new AbortController().signal }, 'signal does not apply', 'communities-wasm/worker'],
  [{ transfer: true }, 'transfer does not apply', 'communities-wasm/worker'],
];

for (const [options, ...words] of REFUSED) {
  test(`refused: ${words.join(', ')}`, () => {
    assert.throws(() => leiden(graph, options), refused(...words));
  });
}

test('a choice that is no slip gets no guess', () => {
  assert.throws(() => leiden(graph, { objective: 'leiden' }), { message: /but is "leiden"\.$/ });
});

test('louvain refuses randomness', () => {
  assert.throws(() => louvain(graph, { randomness: 0 }), refused('randomness', 'only to leiden'));
});

test('an undefined option is absent, and an infinite bound is no bound', () => {
  const absent = { randomness: undefined, signal: undefined, fixed: undefined, typo: undefined };
  const unbounded = { maxSize: Infinity, timeLimit: Infinity, keepLabels: false };
  assert.deepEqual(louvain(graph, Object.freeze({ ...absent, ...unbounded })), louvain(graph));
});

test('quality checks its membership and its options', () => {
  assert.throws(() => quality(graph), refused('membership', 'undefined'));
  assert.throws(() => quality(graph, [0, 1]), refused('membership.length', '6', '2'));
  assert.throws(() => quality(graph, initial.with(3, 'a')), refused('membership[3]', '"a"'));
  assert.throws(() => quality(graph, initial, { seed: 1 }), refused('quality has no option'));
  assert.throws(
    () => quality(graph, initial, { objective: 'clusterDistance', resolution: 1 }),
    refused('resolution does not apply'),
  );
});
