// hierarchicalLeiden with an earlier tree.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromEdges, hierarchicalLeiden, leiden, lfr, quality, subgraph } from 'communities-wasm';
import * as threads from 'communities-wasm/threads';
import fc from 'fast-check';
import { arbitraryCall, drawing } from '../support/arbitrary-calls.mjs';
import { assertProgress, communityError } from '../support/assertions.mjs';
import { assertFails, EDGES, load, output, save } from '../support/command.mjs';
import { groupedGraph, randomBelow, twoTriangles } from '../support/graphs.mjs';
import { PlainGraph } from '../support/plain-live.mjs';
import { edgesOf, sum } from '../support/plain-measures.mjs';
import { refusalOf } from '../support/promises.mjs';
import { loadGraph, needsData } from '../support/real-graphs.mjs';
import { shuffledPairs } from '../support/streams.mjs';
import { assertTree } from '../support/trees.mjs';

const throughJson = (tree) =>
  JSON.parse(JSON.stringify(tree, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));

/** By id, a text of each cluster's members and of the edges among them. */
function contentsOf(graph, { memberships, level, id }) {
  const contents = Array.from(id, () => []);
  const names = graph.ids ?? [...memberships[0].keys()];
  const numberOf = new Map(names.map((name, node) => [name, node]));
  const pairs = PlainGraph.of({ ...graph, ids: names }).pairs;
  memberships.forEach((clusters, depth) => {
    const note = (cluster, text) => level[cluster] === depth && contents[cluster].push(text);
    clusters.forEach((cluster, node) => note(cluster, String(names[node])));
    for (const [key, [a, b, weight]] of pairs) {
      const [first, second] = [a, b].map((end) => clusters[numberOf.get(end)]);
      if (first === second) note(first, `${key} ${weight.toPrecision(11)}`);
    }
  });
  return new Map(contents.map((lines, cluster) => [id[cluster], lines.sort().join('\n')]));
}

/** `id` and `changed` mean what the manual says, and no unchanged cluster loses its id. */
function assertLineage(previous, graph, tree) {
  const [before, after] = [contentsOf(previous.graph, previous.tree), contentsOf(graph, tree)];
  const highest = Math.max(-1, ...previous.tree.id);
  const known = new Set(before.values());
  assert.equal(after.size, tree.id.length);
  tree.id.forEach((id, cluster) => {
    assert.ok(before.has(id) || id > highest);
    assert.equal(tree.changed[cluster], Number(before.get(id) !== after.get(id)));
    assert.equal(tree.changed[cluster], Number(!known.has(after.get(id))));
  });
}

function assertLasting(given) {
  const pairs = shuffledPairs(given);
  const cut = Math.round(pairs.length / 1.01);
  const graph = fromEdges(pairs.slice(0, cut));
  const previous = { graph, tree: hierarchicalLeiden(graph) };
  assert.deepEqual([...previous.tree.id], [...previous.tree.id.keys()]);
  assert.ok(previous.tree.changed.every((flag) => flag === 1));

  const reordered = pairs.slice(0, cut).reverse();
  const same = hierarchicalLeiden(fromEdges(reordered), { previous });
  assert.deepEqual([sum(same.changed), same.id.length], [0, previous.tree.id.length]);
  const withPair = hierarchicalLeiden(fromEdges([['x', 'y'], ...reordered]), { previous });
  assert.deepEqual([sum(withPair.changed), withPair.id.length], [1, same.id.length + 1]);

  const grown = fromEdges(pairs);
  const tree = hierarchicalLeiden(grown, { previous: { graph, tree: throughJson(previous.tree) } });
  assertLineage(previous, grown, tree);
  const ends = [...grown.source.slice(cut), ...grown.target.slice(cut)];
  const touched = new Set(tree.memberships.flatMap((clusters) => ends.map((end) => clusters[end])));
  assert.ok(sum(tree.changed) <= 1.5 * touched.size, `${sum(tree.changed)} of ${touched.size}`);
  assert.ok(quality(grown, tree.memberships[0]) > leiden(grown).quality - 0.01);
}

test('a tree changes only about where its graph does', () => {
  const shape = { degree: 8, maxDegree: 60, minSize: 20, maxSize: 200, mixing: 0.3 };
  assertLasting(lfr({ nodeCount: 4000, ...shape }));
});

test('the same holds on real graphs', needsData, () => {
  for (const name of ['ca-HepTh', 'power', 'email-urv']) assertLasting(loadGraph(name));
});

test('over many updates that replace the graph, level 0 stays near a fresh run', async () => {
  const pairs = shuffledPairs(groupedGraph({ nodeCount: 1500, edgeCount: 9000 }));
  const team = threads.createWorker({ threads: 2 });
  let previous;
  for (let first = 0; first <= 4500; first += 300) {
    const graph = fromEdges(pairs.slice(first, first + 4500));
    const events = [];
    const tree = hierarchicalLeiden(graph, { previous, onProgress: (event) => events.push(event) });
    assertProgress(events);
    assert.ok(quality(graph, tree.memberships[0]) > leiden(graph).quality - 0.01);
    if (previous) assertLineage(previous, graph, tree);
    if (previous)
      assertLineage(previous, graph, await team.hierarchicalLeiden(graph, { previous }));
    previous = { graph, tree };
  }
  team.terminate();
});

test('under any options, no edit changes nothing, and any edit gives a sound tree', () => {
  const calls = arbitraryCall()
    .map(({ graph, options: { fixed, keepLabels, levels, initial, ...options } }) => ({
      graph,
      options,
    }))
    .filter(({ graph, options }) => !refusalOf(graph, options));
  const check = ({ graph, options: search }, splitAbove, seed) => {
    const options = { ...search, splitAbove };
    const previous = { graph, tree: hierarchicalLeiden(graph, options) };
    const again = hierarchicalLeiden(graph, { ...options, previous });
    assert.deepEqual(again, { ...previous.tree, changed: again.changed.map(() => 0) });

    const below = randomBelow(seed);
    const nodes = [...again.memberships[0].keys()];
    const whole = subgraph(graph, nodes);
    const part = subgraph(whole, nodes.filter(() => below(6) > 0).reverse());
    if (refusalOf(part, search) || [...edgesOf(part)].length === 0) return;
    const earlier = { graph: part, tree: hierarchicalLeiden(part, options) };
    for (const [from, to] of [
      [earlier, whole],
      [{ ...previous, graph: whole }, part],
    ]) {
      const tree = hierarchicalLeiden(to, { ...options, previous: from });
      assertTree(to, tree, splitAbove);
      assertLineage(from, to, tree);
    }
  };
  fc.assert(fc.property(calls, fc.integer({ min: 1, max: 5 }), fc.nat(), check), drawing(300));
});

test('a lower splitAbove splits further, and a tree without ids counts by its numbers', () => {
  const graph = groupedGraph({ nodeCount: 600, edgeCount: 3000 });
  const { id, changed, ...tree } = hierarchicalLeiden(graph, { splitAbove: 600 });
  const deeper = hierarchicalLeiden(graph, { previous: { graph, tree } });
  assert.deepEqual(deeper.memberships, hierarchicalLeiden(graph).memberships);
  assert.deepEqual(deeper.id.slice(0, id.length), id);
  assert.equal(sum(deeper.changed), deeper.id.length - changed.length);
});

test('an earlier tree that does not fit is refused by name', () => {
  const graph = twoTriangles();
  const tree = hierarchicalLeiden(graph);
  const refuses = (previous, ...expected) =>
    assert.throws(() => hierarchicalLeiden(graph, { previous }), communityError(...expected));
  refuses(tree, 'INVALID_OPTION', 'previous has no option', 'graph, tree');
  refuses({ graph }, 'INVALID_OPTION', 'previous.tree');
  refuses({ tree }, 'INVALID_GRAPH', 'previous.graph');
  refuses({ graph: { ...graph, ids: [...'abcdef'] }, tree }, 'INVALID_GRAPH', 'has ids');
  refuses({ graph: { ...graph, directed: true }, tree }, 'INVALID_GRAPH', 'directed');
  refuses({ graph: { edges: [0, 1] }, tree }, 'INVALID_OPTION', 'memberships[0].length');
  refuses({ graph, tree: JSON.parse(JSON.stringify(tree)) }, 'INVALID_OPTION', 'Object.values');
  for (const damage of [{ id: [1, 1] }, { size: [2, 4] }, { parent: [1, -1] }]) {
    refuses({ graph, tree: { ...tree, ...damage } }, 'INVALID_OPTION', 'damaged');
  }
  const initial = tree.memberships[0];
  assert.throws(
    () => hierarchicalLeiden(graph, { previous: { graph, tree }, initial }),
    /beside the option initial/,
  );
  for (const name of ['max_cluster_size', 'maxClusterSize']) {
    assert.throws(() => hierarchicalLeiden(graph, { [name]: 10 }), /"splitAbove"\? Give it 1 less/);
  }
});

test('the command updates a tree that it wrote', async () => {
  const command = '-a hierarchical-leiden';
  await output(`edges.csv ${command} -q --out tree.json`);
  save('later.csv', EDGES.replace('\n', '\nx,y\nx,z\ny,z\nz,w\n'));
  const update = `later.csv ${command} --previous tree.json --previous-graph edges.csv`;
  assert.match(await output(`${update} --out later.json`), /new or changed: 1 cluster\n/);
  const { communities, id, changed } = JSON.parse(load('later.json'));
  assert.deepEqual([communities.x, id, changed], [0, [2, 0, 1], [1, 0, 0]]);
  await assertFails(`later.csv ${command} --previous tree.json`, 2, /needs --previous-graph/);
  await assertFails('later.csv --previous-graph edges.csv', 2, /only to hierarchical-leiden/);
  await assertFails(`${update} --out tree.json`, 2, /overwrite an input/);
  await assertFails(`${update} --previous edges.csv`, 1, /is no tree/);
  await assertFails(`${update} --previous later.json`, 1, /"x" is not in --previous-graph/);
});
