// Default Leiden and Louvain beside the other libraries.
import { ours } from '../contenders/ours.mjs';
import { peersOf } from '../contenders/peers.mjs';
import { graphsOfEachKind, loadGraph } from '../graphs.mjs';
import { race } from '../race.mjs';
import { amount, describeGraph, graphColumns, ratio, score, withMeanRatio } from '../report.mjs';

const ourColumns = { ...graphColumns, ms: ['ours, ms', amount], quality: ['our Q', score] };
const peerColumns = {
  ...ourColumns,
  peerMs: ['peer, ms', amount],
  peerQuality: ["peer's Q", score],
  ratio: ['ratio', ratio],
  buildMs: ["peer's graph, ms", amount],
};

function besidePeer(row, result) {
  const { ms, quality, buildMs } = result;
  return { ...row, peerMs: ms, peerQuality: quality, ratio: ms / row.ms, buildMs };
}

async function* compare(algorithm, { graphs = graphsOfEachKind, runs, without }) {
  const peers = peersOf(algorithm, without);
  const races = [];
  for (const name of graphs) {
    const graph = loadGraph(name);
    const [{ ms, quality }, ...results] = await race(graph, [ours(algorithm), ...peers], { runs });
    races.push({ row: { ...describeGraph(name, graph), ms, quality }, results });
  }
  const note = 'Q is mean modularity over the seeds. Our time runs from edge arrays to result.';
  if (races.every(({ results }) => !results.some(Boolean))) {
    const rows = races.map(({ row }) => row);
    yield { id: algorithm, title: algorithm, note, columns: ourColumns, rows };
  }
  for (const [lane, { name: peer }] of peers.entries()) {
    const rows = races.flatMap(({ row, results }) =>
      results[lane] ? [besidePeer(row, results[lane])] : [],
    );
    if (rows.length === 0) continue;
    yield {
      id: `${algorithm}/${peer}`,
      title: `${algorithm} beside ${peer}`,
      note: `${note} Building the peer's graph is not counted.`,
      algorithm,
      peer,
      columns: peerColumns,
      rows: withMeanRatio(rows),
    };
  }
}

export default async function* (settings) {
  for (const algorithm of settings.algorithms) yield* compare(algorithm, settings);
}
