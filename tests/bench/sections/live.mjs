// What an update of a live graph costs beside a fresh run, and what becomes of quality and labels.
import { fromEdges, leiden } from 'communities-wasm';
import { createLive } from 'communities-wasm/live';
import { dataFolder, loadStream } from '../../support/real-graphs.mjs';
import { playStream, shuffledPairs } from '../../support/streams.mjs';
import { loadGraph, realOr } from '../graphs.mjs';
import { mean, median, timed } from '../measure.mjs';
import { amount, describeGraph, graphColumns, ratio, score, text, whole } from '../report.mjs';

const SMALL_UPDATE = 10;
/** Each series changes this share of the edges, so that every community is reviewed in it. */
const CHANGED_SHARE = 0.1;

/**
 * The time of each update. Half of its edits remove an edge, and half add one that the start lacks.
 * Nodes have names.
 */
function timeUpdates(graph, size, count) {
  const ids = Array.from({ length: graph.nodeCount }, (_, node) => `node ${node}`);
  const edgeAt = (edge) => [
    ids[graph.source[edge]],
    ids[graph.target[edge]],
    graph.weight?.[edge] ?? 1,
  ];
  const half = size >> 1;
  const held = half * count;
  const [source, target, weight] = [graph.source, graph.target, graph.weight].map((column) =>
    column?.slice(held),
  );
  const start = timed(() => createLive({ ...graph, source, target, weight, ids }));
  const times = Array.from({ length: count }, (_, update) => {
    const [addEdges, removeEdges] = [0, held].map((first) =>
      Array.from({ length: half }, (__, edit) => edgeAt(first + update * half + edit)),
    );
    return timed(() => start.value.update({ addEdges, removeEdges })).ms;
  });
  start.value.dispose();
  return { start: start.ms, times: times.sort((a, b) => a - b) };
}

function measureSpeed(name, runs) {
  const graph = loadGraph(name);
  const edges = graph.source.length;
  const timeFresh = () =>
    Array.from({ length: runs }, (_, seed) => timed(() => leiden(graph, { seed })).ms);
  leiden(graph);
  const before = timeFresh();
  const { start, times } = timeUpdates(
    graph,
    SMALL_UPDATE,
    Math.ceil((CHANGED_SHARE * edges) / SMALL_UPDATE),
  );
  const between = timeFresh();
  const large = timeUpdates(graph, Math.ceil(edges / 100), 100 * CHANGED_SHARE).times;
  const fresh = median([...before, ...between, ...timeFresh()]);
  return {
    ...describeGraph(name, graph),
    fresh,
    start,
    mean: mean(times),
    median: median(times),
    rare: times[Math.floor(0.99 * times.length)],
    worst: times.at(-1),
    ratio: fresh / mean(times),
    large: mean(large),
    largeWorst: large.at(-1),
  };
}

function measureStream(name, pairs) {
  const [growing, sliding] = [false, true].map((slides) =>
    playStream({ createLive, fromEdges, leiden }, pairs, {
      size: SMALL_UPDATE,
      slides,
      checks: 40,
    }),
  );
  return {
    graph: name,
    edges: pairs.length,
    growingWorst: growing.worst,
    growingCalm: growing.recolouredPerEdit,
    slidingWorst: sliding.worst,
    slidingCalm: sliding.recolouredPerEdit,
  };
}

export default function* ({ graphs, runs }) {
  const large = ['ego-twitter', 'web-cnr-2000'].map((name) => realOr(name)).filter(Boolean);
  yield {
    id: 'live-speed',
    title: 'Updates of a live graph',
    note: `Milliseconds, over updates of ${SMALL_UPDATE} edits, and then of 1% of the edges, until ${100 * CHANGED_SHARE}% have changed.`,
    columns: {
      ...graphColumns,
      fresh: ['leiden', amount],
      start: ['createLive', amount],
      mean: ['10 edits: mean', amount],
      median: ['median', amount],
      rare: ['99th percentile', amount],
      worst: ['worst', amount],
      ratio: ['leiden over the mean', ratio],
      large: ['1%: mean', amount],
      largeWorst: ['worst', amount],
    },
    rows: (graphs ?? [...large, 'planted-1m', 'planted-10m']).map((name) =>
      measureSpeed(name, runs),
    ),
  };

  const timedStreams = graphs || !dataFolder ? [] : ['college-msg', 'sx-mathoverflow'];
  const shuffled = graphs ?? [
    realOr('ca-HepTh', 'planted-25k'),
    realOr('cond-mat-2005', 'planted-200k'),
    ...['loc-brightkite', 'power', 'road-NY'].filter((name) => realOr(name)),
  ];
  yield {
    id: 'live-streams',
    title: 'Streams into a live graph',
    note: 'The second half of the edges is added, or replaces the first. The worst modularity against a fresh run at 40 points, and the old nodes that change their label for each edit.',
    columns: {
      graph: ['graph', text],
      edges: ['edges', whole],
      growingWorst: ['growing: modularity', score],
      growingCalm: ['nodes', amount],
      slidingWorst: ['sliding: modularity', score],
      slidingCalm: ['nodes', amount],
    },
    rows: [
      ...timedStreams.map((name) => measureStream(name, loadStream(name))),
      ...shuffled.map((name) => measureStream(name, shuffledPairs(loadGraph(name)))),
    ],
  };
}
