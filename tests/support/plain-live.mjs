// A live graph as plain Maps, and the promises that every call makes. Shares no code with the package.
import assert from 'node:assert/strict';
import { assertClose } from './assertions.mjs';
import { disconnectedCommunities, edgesOf, plainObjective, weightOf } from './plain-measures.mjs';

export class PlainGraph {
  nodes = new Set();
  /** `[source, target, weight]` by the pair's key. */
  pairs = new Map();

  constructor(directed = false) {
    this.directed = directed;
  }

  static of(graph) {
    const plain = new PlainGraph(graph.directed);
    const addEdges = Array.from(edgesOf(graph), ([a, b, weight]) => [
      graph.ids[a],
      graph.ids[b],
      weight,
    ]);
    plain.update({ addNodes: graph.ids, addEdges });
    return plain;
  }

  keyOf(a, b) {
    const ends = [JSON.stringify(a), JSON.stringify(b)];
    return (this.directed ? ends : ends.sort()).join(' ');
  }

  update({ removeEdges = [], removeNodes = [], addNodes = [], addEdges = [] }) {
    for (const [a, b, weight] of removeEdges) {
      this.add(a, b, -(weight ?? this.pairs.get(this.keyOf(a, b))[2]));
    }
    for (const id of removeNodes) {
      this.nodes.delete(id);
      for (const [key, [a, b]] of this.pairs) if (a === id || b === id) this.pairs.delete(key);
    }
    for (const id of addNodes) this.nodes.add(id);
    for (const [a, b, weight = 1] of addEdges) {
      this.nodes.add(a).add(b);
      this.add(a, b, weight);
    }
  }

  add(a, b, change) {
    const key = this.keyOf(a, b);
    const weight = (this.pairs.get(key)?.[2] ?? 0) + change;
    if (weight === 0) this.pairs.delete(key);
    else this.pairs.set(key, [a, b, weight]);
  }

  weights() {
    return new Map(Array.from(this.pairs, ([key, [, , weight]]) => [key, weight]));
  }
}

/** A valid update. Its weights are quarters, whose sums are exact. */
export function drawUpdate(plain, below, { idCount = 30, size = 4 } = {}) {
  const drawId = () => [(n) => n, String, (n) => `node ${n}`][below(2) * below(3)](below(idCount));
  const some = (list, most) =>
    Array.from(
      { length: Math.min(list.length, below(most)) },
      () => list.splice(below(list.length), 1)[0],
    );
  const removeEdges = some([...plain.pairs.values()], size).map(([a, b, weight]) => {
    const ends = plain.directed || below(2) ? [a, b] : [b, a];
    return below(2) ? ends : [...ends, (1 + below(4 * weight)) / 4];
  });
  const addEdges = Array.from({ length: below(size + 3) }, () =>
    below(2) ? [drawId(), drawId()] : [drawId(), drawId(), below(12) / 4],
  );
  const removeNodes = below(4) ? [] : some([...plain.nodes], 3);
  return { removeEdges, removeNodes, addNodes: below(4) ? [] : [drawId()], addEdges };
}

export const labelsOf = ({ ids, membership }) => new Map(ids.map((id, i) => [id, membership[i]]));

/** The communities are connected, and the figures are those of their formulas. */
export function assertSound(graph, result, options) {
  const { membership, count, quality, sizes } = result;
  assert.deepEqual(result.ids, graph.ids);
  assert.deepEqual(disconnectedCommunities(graph, membership), []);
  assert.equal(count, new Set(membership).size);
  const counted = new Uint32Array(sizes.length);
  for (const label of membership) counted[label]++;
  assert.deepEqual(sizes, counted);
  const scale = options.objective === 'cpm' ? 1 + weightOf(graph) : 1;
  assertClose(quality, plainObjective(graph, membership, options), 1e-11 * scale, 'quality');
  assertClose(result.modularity, plainObjective(graph, membership, {}), 1e-11, 'modularity');
}

export function assertDifference(before, result, changes) {
  const differing = [...labelsOf(result)].filter(([id, label]) => before.get(id) !== label);
  assert.equal(changes.ids.length, differing.length);
  assert.deepEqual(labelsOf(changes), new Map(differing));
  assert.deepEqual([changes.count, changes.quality], [result.count, result.quality]);
}

/** No nodes change their label together unless as many keep the old or the new one. */
export function assertOverlapsKept(before, after) {
  const overlaps = new Map();
  for (const [id, label] of after) {
    if (!before.has(id)) continue;
    const key = `${before.get(id)} ${label}`;
    overlaps.set(key, [before.get(id), label, (overlaps.get(key)?.[2] ?? 0) + 1]);
  }
  const kept = (label) => overlaps.get(`${label} ${label}`)?.[2] ?? 0;
  for (const [old, now, size] of overlaps.values()) {
    assert.ok(Math.max(kept(old), kept(now)) >= size, `${size} nodes went from ${old} to ${now}`);
  }
}

/** A label stays with its largest overlap, and new labels are the lowest that were free. */
export function assertLabelRule(before, after) {
  assertOverlapsKept(before, after);
  const kept = new Set(
    [...after].filter(([id, label]) => before.get(id) === label).map(([, label]) => label),
  );
  const used = new Set(before.values());
  const labels = [...new Set(after.values())].sort((a, b) => a - b);
  let lowest = 0;
  for (const label of labels) {
    if (used.has(label)) {
      assert.ok(kept.has(label), `the label ${label} passed to an unrelated community`);
      continue;
    }
    while (used.has(lowest)) lowest++;
    assert.equal(label, lowest++);
  }
}

export const cliqueOn = (ids) => ids.flatMap((a, i) => ids.slice(0, i).map((b) => [a, b]));
export const namesOf = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);
