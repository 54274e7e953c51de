// Default Leiden's mean modularity beside the reference values of igraph's.
import { leiden } from 'communities-wasm';
import { dataFolder, loadLeidenReferences } from '../../support/real-graphs.mjs';
import { loadGraph } from '../graphs.mjs';
import { mean } from '../measure.mjs';
import { amount, describeGraph, graphColumns, score } from '../report.mjs';

const SEEDS = 30;

function compare({ graph: name, mean: theirs, sd }) {
  const graph = loadGraph(name);
  const results = Array.from({ length: SEEDS }, (_, seed) => leiden(graph, { seed }));
  const ours = mean(results.map(({ modularity }) => modularity));
  const iterations = mean(results.map(({ stats }) => stats.iterations));
  return { ...describeGraph(name, graph), ours, theirs, sd, lead: ours - theirs, iterations };
}

export default function* ({ graphs }) {
  const references = dataFolder ? loadLeidenReferences() : [];
  yield {
    id: 'quality',
    title: "Leiden's modularity beside igraph's",
    note: `Ours is the mean of ${SEEDS} seeds. It needs the reference values of COMMUNITIES_DATA.`,
    columns: {
      ...graphColumns,
      ours: ['our Q', score],
      theirs: ["igraph's Q", score],
      sd: ['its deviation', score],
      lead: ['our lead', score],
      iterations: ['iterations', amount],
    },
    rows: references.filter(({ graph }) => graphs?.includes(graph) ?? true).map(compare),
  };
}
