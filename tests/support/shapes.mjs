// Graphs of about `size` edges whose shapes are hard on some method.
import { randomBelow } from './graphs.mjs';

function graphOf(count, edgesAt) {
  const pairs = Array.from({ length: count }, (_, i) => edgesAt(i)).flat();
  const [source, target] = [0, 1].map((end) => Uint32Array.from(pairs, (pair) => pair[end]));
  return { source, target, nodeCount: 1 + pairs.reduce((most, [a, b]) => Math.max(most, a, b), 0) };
}

export const SHAPES = {
  star: (size) => graphOf(size, (i) => [[0, i + 1]]),
  'pair of hubs': (size) =>
    graphOf(size / 2, (i) => [
      [0, i + 2],
      [1, i + 2],
    ]),
  'twenty hubs'(size) {
    const below = randomBelow(1);
    return graphOf(size / 2, (i) => [
      [below(10), i + 20],
      [10 + below(10), i + 20],
    ]);
  },
  path: (size) => graphOf(size, (i) => [[i, i + 1]]),
  grid(size) {
    const side = Math.round(Math.sqrt(size / 2));
    return graphOf(side * side, (i) => [
      ...((i + 1) % side ? [[i, i + 1]] : []),
      ...(i + side < side * side ? [[i, i + side]] : []),
    ]);
  },
  'complete bipartite graph'(size) {
    const side = Math.round(Math.sqrt(size));
    return graphOf(side * side, (i) => [[i % side, side + Math.floor(i / side)]]);
  },
  'many small components': (size) =>
    graphOf(size / 4, (i) =>
      [
        [0, 1],
        [1, 2],
        [2, 0],
        [2, 3],
      ].map((pair) => pair.map((end) => 4 * i + end)),
    ),
};
