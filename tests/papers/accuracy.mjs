// The table of docs/choosing.md: how well each objective finds known communities.
import { compare, leiden, lfr } from 'communities-wasm';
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

/** By heading, the options for a graph with so many known groups. */
const COLUMNS = {
  modularity: () => ({}),
  auto: () => ({ resolution: 'auto' }),
  count: (count) => ({ count }),
  'map equation': () => ({ objective: 'mapEquation' }),
  ER: () => ({ objective: 'erModularity' }),
  'CPM, count': (count) => ({ objective: 'cpm', count }),
  significance: () => ({ objective: 'significance' }),
  surprise: () => ({ objective: 'surprise' }),
};

/** NaN where the call is refused, as for weights or a count below the components. */
function scoreOf({ graph, truth }, optionsFor, seed) {
  try {
    return compare(leiden(graph, { ...optionsFor(new Set(truth).size), seed }).membership, truth)
      .ari;
  } catch (error) {
    if (!error.code?.startsWith('INVALID')) throw error;
    return NaN;
  }
}

function rowOf(name, cases) {
  const means = Object.values(COLUMNS).map((optionsFor) =>
    mean(cases.map((known, seed) => scoreOf(known, optionsFor, seed))),
  );
  const rounded = (score) => score.toFixed(2).replace('-0.00', '0.00');
  const best = rounded(Math.max(...means.filter(Number.isFinite)));
  const cell = (score) => (rounded(score) === best ? `**${best}**` : rounded(score));
  return [name, ...means.map((score) => (Number.isNaN(score) ? 'refused' : cell(score)))];
}

export default function accuracy() {
  const planted = [0.2, 0.4, 0.6, 0.7].map((mixing) => {
    const graphs = overSeeds(SEEDS, (seed) => lfr({ ...LFR, mixing, seed }));
    return rowOf(
      `LFR, mixing ${mixing}`,
      graphs.map((graph) => ({ graph, truth: graph.truth })),
    );
  });
  const real = LABELLED.map((name) => {
    const known = { graph: loadGraph(name), truth: loadLabels(name) };
    return rowOf(`${name}, ${new Set(known.truth).size} groups`, Array(SEEDS).fill(known));
  });
  return table(['network', ...Object.keys(COLUMNS)], [...planted, ...real]);
}
