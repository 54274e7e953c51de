// What the other methods cost, in default runs of Leiden on the same graph.
import * as library from 'communities-wasm';
import { timeCalls } from '../contenders/ours.mjs';
import { loadGraph, realOr } from '../graphs.mjs';
import { race } from '../race.mjs';
import { amount, describeGraph, graphColumns, ratio, text } from '../report.mjs';

const { fastGreedy, hierarchicalLeiden, leiden, overlappingLeiden, stability } = library;
const leidenWith =
  (options) =>
  (graph, { seed }) =>
    leiden(graph, { ...options, seed });

function usualCalls(graph) {
  const { membership, count } = leiden(graph);
  const counts = [
    library.connectedComponents(graph).count + 1,
    2 * count,
    Math.floor(graph.nodeCount / 3),
  ];
  return {
    "objective: 'mapEquation'": leidenWith({ objective: 'mapEquation' }),
    "resolution: 'auto'": leidenWith({ resolution: 'auto' }),
    ...Object.fromEntries(
      counts.map((wanted) => [`count: ${wanted}`, leidenWith({ count: wanted })]),
    ),
    hierarchicalLeiden,
    stability: (_, options) => stability(graph, membership, options),
    overlappingLeiden,
    'fastGreedy, balanced': () => fastGreedy(graph, { balanced: true }),
  };
}

async function costs(name, callsOn, runs) {
  const graph = loadGraph(name);
  const calls = Object.entries(callsOn(graph));
  const contenders = [leiden, ...calls.map(([, call]) => call)].map((call) => ({
    prepare: () => ({ run: timeCalls(call, graph) }),
  }));
  const [plain, ...others] = await race(graph, contenders, { runs });
  return others.map(({ ms }, i) => ({
    call: calls[i][0],
    ...describeGraph(name, graph),
    ms,
    ratio: ms / plain.ms,
  }));
}

export default async function* ({ graphs, runs }) {
  const rows = [];
  for (const name of graphs ?? [realOr('loc-brightkite', 'planted-200k')])
    rows.push(...(await costs(name, usualCalls, runs)));
  for (const name of graphs ? [] : [realOr('ego-twitter', 'planted-1300k'), 'star-1m']) {
    rows.push(...(await costs(name, () => ({ overlappingLeiden }), Math.min(runs, 3))));
  }
  yield {
    id: 'methods',
    title: 'The other methods',
    note: 'The ratio is to default leiden on the same graph.',
    columns: { call: ['call', text], ...graphColumns, ms: ['ms', amount], ratio: ['ratio', ratio] },
    rows,
  };
}
