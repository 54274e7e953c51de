// What a live graph does over time: local structure, quality, calm, work and memory.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEdges, leiden, lfr, plantedPartition } from 'communities-wasm';
import { createLive } from 'communities-wasm/live';
import { randomBelow } from '../support/graphs.mjs';
import { cliqueOn, namesOf } from '../support/plain-live.mjs';
import { runProgram } from '../support/processes.mjs';
import { loadGraph, loadStream, needsData } from '../support/real-graphs.mjs';
import { playStream, shuffledPairs } from '../support/streams.mjs';

const background = (nodeCount) =>
  plantedPartition({ nodeCount, communitySize: 50, degree: 16, mixing: 0.2 });

// Modularity parts two halves only if the product of their strengths exceeds twice the graph's weight.
for (const [options, size] of [
  [{}, 25],
  [{ objective: 'cpm', resolution: 0.1 }, 6],
  [{ objective: 'cpm', resolution: 0.1 }, 60],
]) {
  for (const batch of [1, Infinity]) {
    test(`a clique of ${2 * size} splits and merges, ${batch} edits at a time, with ${JSON.stringify(options)}`, () => {
      const live = createLive(background(20_000), options);
      const halves = [namesOf('a', size), namesOf('b', size)];
      const labels = () => halves.map((half) => [...new Set(half.map(live.labelOf))]);
      const apply = (list, edges) => {
        for (let next = 0; next < edges.length; next += batch) {
          live.update({ [list]: edges.slice(next, next + batch) });
        }
      };
      live.update({ addEdges: [...cliqueOn(halves.flat()), ['a0', 0], ['b1', 5000]] });
      const [[label]] = labels();
      assert.deepEqual(labels(), [[label], [label]]);

      const [source, target] = [
        halves[0].flatMap((a) => halves[1].map(() => a)),
        halves[0].flatMap(() => halves[1]),
      ];
      const between = shuffledPairs({ source, target }).slice(1);
      apply('removeEdges', between);
      const [first, second] = labels();
      assert.deepEqual([first.length, second.length], [1, 1]);
      assert.notEqual(first[0], second[0]);

      apply('addEdges', between.slice(0, between.length / 3));
      assert.equal(new Set(labels().flat()).size, 1);
    });
  }
}

test('a clique takes its leaves along when it splits', () => {
  const live = createLive(background(3000));
  const [first, second] = [namesOf('a', 20), namesOf('b', 20)];
  const leaves = [...first, ...second].flatMap((id) => [
    [id, `${id}x`],
    [id, `${id}y`],
  ]);
  live.update({ addEdges: [...cliqueOn([...first, ...second]), ...leaves] });
  for (const edge of first.flatMap((a) => second.map((b) => [a, b])).slice(1))
    live.update({ removeEdges: [edge] });
  assert.notEqual(live.labelOf('a5'), live.labelOf('b5'));
  for (const [id, leaf] of leaves) assert.equal(live.labelOf(leaf), live.labelOf(id));
});

test('a clique leaves a large community as one, when another ties it more firmly', () => {
  const graph = plantedPartition({
    nodeCount: 12_000,
    communitySize: 2000,
    degree: 30,
    mixing: 0.05,
  });
  const live = createLive(graph);
  const clique = namesOf('c', 10);
  const ties = (first, count) =>
    clique.flatMap((id, i) => Array.from({ length: count }, (_, k) => [id, first + 10 * k + i]));
  live.update({ addEdges: [...cliqueOn(clique), ...ties(0, 4)] });
  assert.deepEqual(new Set(clique.map(live.labelOf)), new Set([live.labelOf(0)]));
  const { ids } = live.update({ addEdges: ties(8000, 6) });
  assert.deepEqual(new Set(ids), new Set(clique));
  assert.equal(live.labelOf('c0'), live.labelOf(8000));
});

function assertStreams(pairs) {
  for (const slides of [false, true]) {
    const { worst, recolouredPerEdit } = playStream({ createLive, fromEdges, leiden }, pairs, {
      size: 10,
      slides,
    });
    assert.ok(worst > -0.01, `modularity fell ${-worst} below a fresh run`);
    assert.ok(recolouredPerEdit <= 1.5, `${recolouredPerEdit} nodes changed for each edit`);
  }
}

test('a generated stream stays near a fresh run, and calm', () => {
  const shape = { degree: 12, maxDegree: 80, minSize: 20, maxSize: 200, mixing: 0.35 };
  assertStreams(shuffledPairs(lfr({ nodeCount: 6000, ...shape })));
});

test('real streams stay near a fresh run, and calm', needsData, () => {
  assertStreams(loadStream('college-msg'));
  assertStreams(loadStream('sx-mathoverflow'));
  assertStreams(shuffledPairs(loadGraph('ca-HepTh')));
});

test('the work of the reviews follows the edits, not the graph', () => {
  const [small, large] = [5000, 50_000].map((nodeCount) => {
    const live = createLive(background(nodeCount));
    const below = randomBelow(1);
    for (let step = 0; step < 1500; step++) {
      live.update({
        addEdges: Array.from({ length: 10 }, () => [below(nodeCount), below(nodeCount)]),
      });
    }
    return live.result().stats.evaluations;
  });
  assert.ok(
    small > 0 && large < 2 * small,
    `${small} gains on the small graph, ${large} on the large`,
  );
});

test('memory follows the present size, through a million edits and a fall', async () => {
  const output = await runProgram(`
    import { createLive } from 'communities-wasm/live';
    const memories = [];
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (...args) {
      const instance = new Instance(...args);
      memories[0] = Object.values(instance.exports).find((item) => item instanceof WebAssembly.Memory);
      return instance;
    };
    const megabytes = () => memories[0].buffer.byteLength / 2 ** 20;
    const live = createLive();
    const edgesOf = (node) => [1, 2, 3, 7].map((back) => [node, Math.max(0, node - back), 0.1 * back]);
    const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
    const sizes = [];
    for (let node = 0; node < 130_000; node += 100) {
      const removeNodes = node < 2000 ? [] : range(node - 2000, 100);
      live.update({ addEdges: range(node, 100).flatMap(edgesOf), removeNodes });
      if (node === 10_000) sizes.push(megabytes());
    }
    sizes.push(megabytes());
    live.update({ addEdges: range(130_000, 60_000).flatMap(edgesOf) });
    sizes.push(megabytes());
    const before = live.labelOf(189_000);
    const { ids } = live.update({ removeNodes: range(128_000, 60_000) });
    const follows = ids.includes(189_000) || live.labelOf(189_000) === before;
    console.log(JSON.stringify([...sizes, megabytes(), live.graph().nodeCount, follows]));`);
  const [early, late, grown, fallen, ...rest] = JSON.parse(output);
  assert.deepEqual(rest, [2000, true]);
  assert.ok(late < 1.5 * early && grown > 8 * late && fallen < 1.5 * early, output);
});
