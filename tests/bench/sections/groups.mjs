// A few large groups: what a count costs, annealing and the spectral method beside igraph's, and who
// finds weak groups.
import * as library from 'communities-wasm';
import { igraph } from '../contenders/igraph.mjs';
import { timeCalls } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { loadGraph, realOr } from '../graphs.mjs';
import { mean, median, timed } from '../measure.mjs';
import { race } from '../race.mjs';
import { amount, describeGraph, graphColumns, ratio, score, text } from '../report.mjs';

const { compare, leadingEigenvector, leiden, simulatedAnnealing } = library;
const WEAK = { nodeCount: 20_000, communitySize: 2000, degree: 20, mixing: 0.6 };

const standIns = (names, standIn) => [...new Set(names.map((name) => realOr(name, standIn)))];
/** igraph's spin glass takes only connected graphs, and its eigenvectors fail on larger ones. */
const SMALL = standIns(
  'karate dolphins lesmis polbooks football jazz celegans-metabolic email-urv'.split(' '),
  'planted-1k',
);

const contenderOf = (call) => ({ prepare: (graph) => ({ run: timeCalls(call, graph) }) });
const withoutSeed = (graph) => leadingEigenvector(graph);

function largestComponent(graph) {
  const { membership } = library.connectedComponents(graph);
  const nodes = [...membership.keys()].filter((node) => membership[node] === 0);
  return library.subgraph(graph, nodes);
}

async function costsOn(name, runs) {
  const graph = largestComponent(loadGraph(name));
  const counted = (count) => [`count: ${count}`, (_, { seed }) => leiden(graph, { count, seed })];
  const calls = [
    ['leiden', leiden],
    ...[2, 5, 20].map(counted),
    ['simulatedAnnealing', simulatedAnnealing],
    ['leadingEigenvector', withoutSeed],
  ];
  const lanes = await race(
    graph,
    calls.map(([, call]) => contenderOf(call)),
    { runs },
  );
  return lanes.map((lane, i) => ({
    call: calls[i][0],
    ...describeGraph(name, graph),
    ms: lane.ms,
    ratio: lane.ms / lanes[0].ms,
    quality: lane.quality,
  }));
}

function weakGroups(runs) {
  const calls = {
    leiden,
    'count: 10': (graph) => leiden(graph, { count: 10 }),
    simulatedAnnealing,
    'ensemble: Infinity, 5 s': (graph) => leiden(graph, { ensemble: Infinity, timeLimit: 5000 }),
  };
  return Object.entries(calls).map(([call, find]) => {
    const tries = Array.from({ length: runs }, (_, seed) => {
      const graph = library.plantedPartition({ ...WEAK, seed });
      const { ms, value } = timed(() => find(graph));
      return { ms, quality: value.modularity, ari: compare(value.membership, graph.truth).ari };
    });
    const [ms, quality, ari] = ['ms', 'quality', 'ari'].map((key) => tries.map((one) => one[key]));
    return {
      call,
      ms: median(ms),
      quality: mean(quality),
      ari: mean(ari),
      worst: Math.min(...ari),
    };
  });
}

export default async function* ({ graphs, runs, without }) {
  const rows = [];
  for (const name of graphs ?? [realOr('loc-brightkite', 'planted-200k')])
    rows.push(...(await costsOn(name, runs)));
  const [call, ms, quality] = [
    ['call', text],
    ['ms', amount],
    ['modularity', score],
  ];
  yield {
    id: 'groups/costs',
    title: 'A few large groups',
    note: "On the graph's largest component. The ratio is to default leiden.",
    columns: { call, ...graphColumns, ms, ratio: ['ratio', ratio], quality },
    rows,
  };

  yield {
    id: 'groups/weak',
    title: 'Weak groups',
    note: `On plantedPartition(${JSON.stringify(WEAK)}), with a new graph for each run.`,
    columns: { call, ms, quality, ari: ['adjusted Rand', score], worst: ['its worst', score] },
    rows: weakGroups(runs),
  };

  for (const [method, ours] of Object.entries({
    simulatedAnnealing,
    leadingEigenvector: withoutSeed,
  })) {
    const peer = igraph(method);
    if (without.includes(peer.name) || !peer.accepts({}, {})) return;
    yield {
      id: `groups/${method}`,
      title: `${method} beside igraph`,
      note: "Both have their defaults. Ours runs from edge arrays; building igraph's graph is not counted.",
      ...(await duel(
        { igraph: peer, ours: contenderOf(ours) },
        { graphs: graphs ?? SMALL, runs, withQuality: true },
      )),
    };
  }
}
