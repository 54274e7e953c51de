// Streams of edits, for the tests and the benchmark of live graphs.
import { randomBelow } from './graphs.mjs';

/** The graph's edges as pairs, in a random order. */
export function shuffledPairs({ source, target }, seed = 1) {
  const below = randomBelow(seed);
  const pairs = Array.from(source, (from, edge) => [from, target[edge]]);
  for (let i = pairs.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [pairs[i], pairs[j]] = [pairs[j], pairs[i]];
  }
  return pairs;
}

/**
 * The updates that add the pairs from `start` on, with `size` edits each. With `slides`, half of the
 * edits remove the oldest pairs.
 */
export function* updatesOf(pairs, start, { size, slides }) {
  const step = slides ? Math.ceil(size / 2) : size;
  for (let next = start; next < pairs.length; next += step) {
    const addEdges = pairs.slice(next, next + step);
    const oldest = slides ? pairs.slice(next - start, next - start + addEdges.length) : [];
    yield { addEdges, removeEdges: oldest.map(([a, b]) => [a, b, 1]) };
  }
}

/**
 * Feeds the second half of the pairs to a live graph of the first. Returns the worst modularity
 * against a fresh run at so many `checks`, and how many old nodes changed their label for each edit.
 */
export function playStream({ createLive, fromEdges, leiden }, pairs, { checks = 20, ...kind }) {
  const start = pairs.length >> 1;
  const first = fromEdges(pairs.slice(0, start));
  const live = createLive(first);
  const known = new Set(first.ids);
  let [worst, recoloured, edits, added, checked] = [Infinity, 0, 0, 0, 0];
  for (const update of updatesOf(pairs, start, kind)) {
    const { ids, quality } = live.update(update);
    for (const id of ids) recoloured += Number(known.size === known.add(id).size);
    edits += update.addEdges.length + update.removeEdges.length;
    added += update.addEdges.length;
    if (added * checks < (checked + 1) * (pairs.length - start)) continue;
    checked++;
    worst = Math.min(worst, quality - leiden(live.graph()).quality);
  }
  live.dispose();
  return { worst, recolouredPerEdit: recoloured / edits };
}
