// Communities that overlap: a graph that has some, and how well a cover finds them.
import { randomBelow } from './graphs.mjs';
import { sum } from './plain-measures.mjs';

/** Every second node is in two communities, of about `size` nodes, whose pairs are joined at `density`. */
export function plantedCover({ nodeCount, size = 30, density = 0.45, seed }) {
  const below = randomBelow(seed);
  const truth = Array.from({ length: Math.round((1.5 * nodeCount) / size) }, () => new Set());
  for (let node = 0; node < nodeCount; node++) {
    const first = below(truth.length);
    truth[first].add(node);
    if (node % 2 === 0) truth[(first + 1 + below(truth.length - 1)) % truth.length].add(node);
  }
  const pairs = new Set();
  for (const members of truth) {
    for (const a of members) {
      for (const b of members)
        if (a < b && below(1e6) < density * 1e6) pairs.add(a * nodeCount + b);
    }
  }
  const [source, target] = [(pair) => Math.floor(pair / nodeCount), (pair) => pair % nodeCount].map(
    (end) => Uint32Array.from(pairs, end),
  );
  return { graph: { source, target, nodeCount }, truth: truth.map((members) => [...members]) };
}

export function membersOfCover({ count, offsets, communities }) {
  const lists = Array.from({ length: count }, () => []);
  for (let node = 0; node + 1 < offsets.length; node++) {
    for (const label of communities.subarray(offsets[node], offsets[node + 1]))
      lists[label].push(node);
  }
  return lists;
}

/** The mean F1 of each community with its best match: from the first cover, and from the second. */
export function bestMatchF1(...covers) {
  const [first, second] = covers.map((lists) =>
    lists.filter((list) => list.length >= 3).map((list) => new Set(list)),
  );
  const f1 = (a, b) => (2 * [...a].filter((node) => b.has(node)).length) / (a.size + b.size);
  const meanBest = (from, to) =>
    sum(from.map((a) => Math.max(...to.map((b) => f1(a, b))))) / from.length;
  return [meanBest(first, second), meanBest(second, first)];
}
