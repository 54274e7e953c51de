import { compare, labelPropagation, leiden, lfr } from 'communities-wasm';
import { median } from '../bench/measure.mjs';
import {
  axis,
  forMost,
  lines,
  meanOf,
  overSeeds,
  plot,
  span,
  timedResult,
  verdict,
} from './page.mjs';

const SHAPE = { nodeCount: 5000, degree: 20, maxDegree: 50, minSize: 20, maxSize: 100 };
const MIXINGS = [0.1, 0.3, 0.5, 0.6, 0.7, 0.8];
const SEEDS = 10;
const METHODS = {
  best: [labelPropagation, {}],
  randomNeighbor: [labelPropagation, { moves: 'randomNeighbor' }],
  randomThenBest: [labelPropagation, { moves: 'randomThenBest' }],
  leiden: [leiden, {}],
};

function measure(mixing) {
  const rounds = overSeeds(SEEDS, (seed) => {
    const graph = lfr({ ...SHAPE, mixing, seed });
    return Object.values(METHODS).map(([find, options]) => {
      const { membership, ms } = timedResult(find, graph, { ...options, seed });
      return { ms, ari: compare(membership, graph.truth).ari };
    });
  });
  return Object.keys(METHODS).map((method, lane) => {
    const runs = rounds.map((round) => round[lane]);
    return {
      mixing,
      method,
      ari: meanOf(runs, 'ari'),
      ms: median(runs.map(({ ms }) => ms)),
    };
  });
}

export default async function* propagation() {
  const rows = MIXINGS.map(measure);
  const speeds = rows.map(([best, drawn]) => best.ms / drawn.ms);
  yield '### Label propagation';
  yield verdict(
    'random neighbours should speed label propagation up as much as Louvain, 2 to 3 times (a conjecture in the paper).',
    forMost(speeds.map((speed) => speed >= 2)),
    `Speed ratios run from ${span(speeds)}.`,
    'The most frequent label takes one scan of a node, and a queue skips settled nodes; drawing needs many rounds over all of them.',
  );
  yield `In the plot below, each point is the mean over ${SEEDS} LFR graphs of 5,000 nodes, with a mean degree of 20 and communities of 20 to 100. Where a curve falls to 0, one label has taken over the whole graph.`;
  yield plot('label-propagation', 'Label propagation rules, and Leiden', rows.flat(), {
    ...lines(
      axis('mixing', 'mixing'),
      axis('ari', 'ARI against the planted communities'),
      'method',
    ),
    width: 360,
  });
}
