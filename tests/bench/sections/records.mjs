// What more effort finds, beside the modularity that VieClus reached in 40 seconds.
import { leiden } from 'communities-wasm';
import { dataFolder, loadMethods } from '../../support/real-graphs.mjs';
import { loadGraph } from '../graphs.mjs';
import { mean } from '../measure.mjs';
import { describeGraph, graphColumns } from '../report.mjs';

const TIME_LIMIT = 5000;
const precise = (value) => value.toFixed(6);

function compare({ graph: name, vieclus }, runs) {
  const graph = loadGraph(name);
  const leads = (options) =>
    Array.from(
      { length: runs },
      (_, i) => leiden(graph, { ...options, seed: i + 1 }).modularity - vieclus,
    );
  const [one, few, many] = [1, 16, 128].map((ensemble) => mean(leads({ ensemble })));
  const endless = leads({ ensemble: Infinity, timeLimit: TIME_LIMIT });
  return {
    ...describeGraph(name, graph),
    vieclus,
    one,
    few,
    many,
    endless: mean(endless),
    worst: Math.min(...endless),
  };
}

export default function* ({ graphs, runs }) {
  const records = dataFolder ? loadMethods().records : [];
  yield {
    id: 'records',
    title: 'Modularity above that of VieClus',
    note: 'Means over the seeds, on one thread. It needs the reference values of COMMUNITIES_DATA.',
    columns: {
      ...graphColumns,
      vieclus: ['VieClus', precise],
      one: ['default', precise],
      few: ['ensemble: 16', precise],
      many: ['128', precise],
      endless: [`Infinity, ${TIME_LIMIT} ms`, precise],
      worst: ['its worst seed', precise],
    },
    rows: records
      .filter(({ graph }) => graphs?.includes(graph) ?? true)
      .map((row) => compare(row, runs)),
  };
}
