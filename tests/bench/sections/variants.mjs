// Weights, direction and CPM beside the plain case: none should be on a slow path.
import { ours } from '../contenders/ours.mjs';
import { peersOf } from '../contenders/peers.mjs';
import { directedGraph, loadGraph, realOr, weightedGraph } from '../graphs.mjs';
import { race } from '../race.mjs';
import { amount, describeGraph, graphColumns, ratio, score, text } from '../report.mjs';

const plain = realOr('loc-brightkite', 'planted-200k');
const variants = [
  { variant: 'plain', name: plain },
  { variant: 'weighted', name: weightedGraph },
  { variant: 'directed', name: directedGraph },
  { variant: 'CPM at 0.01', name: plain, options: { objective: 'cpm', resolution: 0.01 } },
];

async function compare(algorithm, { graphs, runs, without }) {
  const peers = peersOf(algorithm, without);
  const rows = [];
  for (const { variant, name, options } of variants) {
    if (graphs?.includes(name) === false) continue;
    const graph = loadGraph(name);
    const contenders = [ours(algorithm), ...peers];
    const [{ ms, quality }, ...results] = await race(graph, contenders, { runs, options });
    const row = { variant, ...describeGraph(name, graph), ms, quality };
    row.nsAnEdge = (ms * 1e6) / row.edges;
    for (const [lane, result] of results.entries()) {
      row[`${peers[lane].name} ratio`] = result && result.ms / ms;
      row[`${peers[lane].name} quality`] = result?.quality;
    }
    rows.push(row);
  }
  const peerColumns = peers.flatMap(({ name }) => [
    [`${name} ratio`, [name, ratio]],
    [`${name} quality`, ['its quality', score]],
  ]);
  return {
    id: `variants/${algorithm}`,
    title: `${algorithm} on other kinds of graph`,
    note: "A peer's column is its time over ours, and is empty where it cannot run the case.",
    columns: {
      variant: ['case', text],
      ...graphColumns,
      ms: ['ms', amount],
      nsAnEdge: ['ns an edge', amount],
      quality: ['quality', score],
      ...Object.fromEntries(peerColumns),
    },
    rows,
  };
}

export default async function* (settings) {
  for (const algorithm of settings.algorithms) yield compare(algorithm, settings);
}
