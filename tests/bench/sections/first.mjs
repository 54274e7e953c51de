// The first call of a fresh process, which is the only one that most pages make.
import { networkanalysis } from '../contenders/networkanalysis.mjs';
import { saveGraph } from '../graph-file.mjs';
import { benchmarkGraphs, loadGraph } from '../graphs.mjs';
import { median } from '../measure.mjs';
import { probe } from '../probe.mjs';
import {
  amount,
  describeGraph,
  graphColumns,
  megabytes,
  ratio,
  withMeanRatio,
} from '../report.mjs';

const medianOf = (samples, key) => median(samples.map((sample) => sample[key]));

function raceFirstCalls(name, { runs, without }) {
  const graph = loadGraph(name);
  const folder = saveGraph(graph);
  const hasPeer = networkanalysis.accepts(graph) && !without.includes(networkanalysis.name);
  const [ours, lite, theirs] = [[], [], []];
  for (let seed = 1; seed <= runs; seed++) {
    ours.push(probe('first-call', 'ours', folder, seed));
    lite.push(probe('first-call', 'lite', folder, seed));
    if (hasPeer) theirs.push(probe('first-call', 'peer', folder, seed));
  }
  const [ms, liteMs, peerMs] = [ours, lite, theirs].map((samples) => medianOf(samples, 'ms'));
  const touchedBytes = medianOf(ours, 'touchedBytes');
  return {
    ...describeGraph(name, graph),
    ms,
    liteMs,
    touchedBytes,
    ...(hasPeer && { peerMs, ratio: peerMs / ms, liteRatio: peerMs / liteMs }),
  };
}

function afterWarmUp(name, { runs }) {
  const graph = loadGraph(name);
  const folder = saveGraph(graph);
  const samples = Array.from({ length: runs }, () => probe('warm-up', folder));
  const [warmUpMs, ms, warmMs] = ['warmUpMs', 'ms', 'warmMs'].map((key) => medianOf(samples, key));
  return { ...describeGraph(name, graph), warmUpMs, ms, warmMs, ratio: ms / warmMs };
}

export default function* (settings) {
  const { graphs = benchmarkGraphs } = settings;
  const rows = graphs.map((name) => raceFirstCalls(name, settings));
  yield {
    id: 'first',
    title: 'The first call of leiden, beside that of networkanalysis-ts',
    note: "Medians of fresh processes. Ours includes compiling; building the peer's graph is not counted.",
    columns: {
      ...graphColumns,
      ms: ['ours, ms', amount],
      liteMs: ['lite, ms', amount],
      peerMs: ['peer, ms', amount],
      ratio: ['ratio', ratio],
      liteRatio: ['to lite', ratio],
      touchedBytes: ['our process grows by, MB', megabytes],
    },
    rows: rows.every((row) => row.ratio) ? withMeanRatio(rows, ['ratio', 'liteRatio']) : rows,
  };
  yield {
    id: 'warm-up',
    title: 'The first call after warmUp()',
    note: 'Through the worker, with no pause between the two.',
    columns: {
      ...graphColumns,
      warmUpMs: ['warmUp, ms', amount],
      ms: ['first call, ms', amount],
      warmMs: ['later calls, ms', amount],
      ratio: ['ratio', ratio],
    },
    rows: (settings.graphs ?? [benchmarkGraphs[1]]).map((name) => afterWarmUp(name, settings)),
  };
}
