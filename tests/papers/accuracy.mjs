// The table of docs/choosing.md: how well each objective and method finds known communities.
import {
  compare,
  leadingEigenvector,
  leiden,
  lfr,
  plantedPartition,
  simulatedAnnealing,
} from 'communities-wasm';
import { mean } from '../bench/measure.mjs';
import { loadGraph, loadLabels } from '../support/real-graphs.mjs';
import { overSeeds, table } from './page.mjs';

const SEEDS = 10;
const LFR = { nodeCount: 5000, degree: 20, maxDegree: 50, minSize: 10, maxSize: 100 };
const LABELLED = [
  'karate',
  'dolphins',
  'polbooks',
  'polblogs',
  'football',
  'email-Eu-core',
  'facebook-ego-1684',
  'pbmc68k-reduced-knn',
];

const WEAK = [
  { communitySize: 2000, degree: 20, mixing: 0.6 },
  { communitySize: 1000, degree: 20, mixing: 0.65 },
  { communitySize: 5000, degree: 16, mixing: 0.5 },
].map((shape) => ({ nodeCount: 20_000, ...shape }));

const plain = (options) => (graph, seed) => leiden(graph, { ...options, seed });
const counted = (options) => (graph, seed, count) => leiden(graph, { ...options, seed, count });

/** By heading, the call on a graph with so many known groups. */
const COLUMNS = {
  modularity: plain({}),
  auto: plain({ resolution: 'auto' }),
  count: counted({}),
  'map equation': plain({ objective: 'mapEquation' }),
  ER: plain({ objective: 'erModularity' }),
  'CPM, count': counted({ objective: 'cpm' }),
  significance: plain({ objective: 'significance' }),
  surprise: plain({ objective: 'surprise' }),
  annealing: (graph, seed) => simulatedAnnealing(graph, { seed }),
  eigenvector: (graph) => leadingEigenvector(graph),
};

/** NaN where the call is refused, as for weights or a count below the components. */
function scoreOf({ graph, truth }, find, seed) {
  try {
    return compare(find(graph, seed, new Set(truth).size).membership, truth).ari;
  } catch (error) {
    if (!error.code?.startsWith('INVALID')) throw error;
    return NaN;
  }
}

function rowOf(name, cases) {
  const means = Object.values(COLUMNS).map((find) =>
    mean(cases.map((known, seed) => scoreOf(known, find, seed))),
  );
  const rounded = (score) => score.toFixed(2).replace('-0.00', '0.00');
  const best = rounded(Math.max(...means.filter(Number.isFinite)));
  const cell = (score) => (rounded(score) === best ? `**${best}**` : rounded(score));
  return [name, ...means.map((score) => (Number.isNaN(score) ? 'refused' : cell(score)))];
}

const generated = (name, generate) =>
  rowOf(
    name,
    overSeeds(SEEDS, generate).map((graph) => ({ graph, truth: graph.truth })),
  );

export default function accuracy() {
  const planted = [0.2, 0.4, 0.6, 0.7].map((mixing) =>
    generated(`LFR, mixing ${mixing}`, (seed) => lfr({ ...LFR, mixing, seed })),
  );
  const weak = WEAK.map((shape) =>
    generated(`weak, ${shape.nodeCount / shape.communitySize} groups`, (seed) =>
      plantedPartition({ ...shape, seed }),
    ),
  );
  const real = LABELLED.map((name) => {
    const known = { graph: loadGraph(name), truth: loadLabels(name) };
    return rowOf(`${name}, ${new Set(known.truth).size} groups`, Array(SEEDS).fill(known));
  });
  return table(['network', ...Object.keys(COLUMNS)], [...planted, ...weak, ...real]);
}
