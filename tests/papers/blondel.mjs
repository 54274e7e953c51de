import {
  compare,
  fastGreedy,
  louvain,
  plantedPartition,
  ringOfCliques,
  walktrap,
} from 'communities-wasm';
import { mean, median } from '../bench/measure.mjs';
import { loadGraph } from '../support/real-graphs.mjs';
import {
  axis,
  lines,
  list,
  meanOf,
  overSeeds,
  percent,
  plot,
  span,
  table,
  timedResult,
  verdict,
} from './page.mjs';

const AS_PUBLISHED = { schedule: 'sweep', tolerance: 0 };
const PUBLISHED_ACCURACY = { 6: 0.98, 7: 0.92, 8: 0.67 };
const ACCURACY_MARGIN = 0.03;

const runs = (count, graph, options) =>
  overSeeds(count, (seed) => timedResult(louvain, graph, { ...AS_PUBLISHED, ...options, seed }));

function karate() {
  const scores = runs(100, loadGraph('karate')).map((run) => run.modularity);
  return verdict(
    'the karate club reaches a modularity of 0.42.',
    [mean(scores).toFixed(2) === '0.42', Math.max(...scores).toFixed(2) === '0.42'],
    `Over 100 seeds the mean is ${mean(scores).toFixed(4)} and the best ${Math.max(...scores).toFixed(4)}.`,
    'Some node orders end in a lower local optimum.',
  );
}

const RACED = ['karate', 'power', 'PGPgiantcompo', 'ca-HepTh', 'as-22july06', 'loc-brightkite'];
const RIVALS = {
  'Clauset, Newman and Moore': (graph) => fastGreedy(graph),
  'Pons and Latapy': (graph) => walktrap(graph),
  'Wakita and Tsurumi': (graph) => fastGreedy(graph, { balanced: true }),
};
/** Past this, Walktrap takes minutes. The paper's table has such gaps too. */
const MOST_WALKED_EDGES = 30_000;

function raceOn(name) {
  const graph = loadGraph(name);
  const summary = (results) => ({
    modularity: meanOf(results, 'modularity'),
    ms: median(results.map(({ ms }) => ms)),
  });
  const edges = graph.source.length;
  const repeats = edges < 1000 ? 51 : edges < 100_000 ? 3 : 1;
  const rivals = Object.entries(RIVALS).map(([rival, find]) =>
    rival.startsWith('Pons') && edges > MOST_WALKED_EDGES
      ? undefined
      : summary(overSeeds(repeats, () => timedResult(find, graph))),
  );
  return { name, edges, rivals, own: summary(runs(Math.max(repeats, 11), graph)) };
}

function* baselines() {
  const rows = RACED.map(raceOn);
  const lostBy = (wins) =>
    rows
      .filter(({ rivals, own }) => rivals.some((rival) => rival && !wins(own, rival)))
      .map(({ name }) => name);
  const lost = [
    lostBy((own, rival) => own.modularity > rival.modularity),
    lostBy((own, rival) => own.ms < rival.ms),
  ];
  yield verdict(
    'Louvain beats three earlier methods in both modularity and time.',
    lost.flatMap((names) => RACED.map((name) => !names.includes(name))),
    `Of these ${rows.length} networks, it loses in modularity on ${list(lost[0])}, and in time on ${list(lost[1])}.`,
    'Where a run takes microseconds, the fixed cost of a call decides.',
  );
  const cell = (result) =>
    result
      ? `${result.modularity.toFixed(3)} / ${result.ms < 100 ? result.ms.toPrecision(2) : result.ms.toFixed(0)}`
      : 'not run';
  yield table(
    ['modularity / ms', 'edges', ...Object.keys(RIVALS), 'Louvain'],
    rows.map(({ name, edges, rivals, own }) => [
      name,
      edges.toLocaleString('en'),
      ...[...rivals, own].map(cell),
    ]),
  );
}

function ring() {
  const graph = ringOfCliques({ cliques: 30, size: 5 });
  const results = runs(100, graph, { levels: true });
  const [natural] = runs(1, graph, { order: 'natural' });
  const cliquesFirst = results.filter(
    ({ levels }) => compare(levels[0].membership, graph.truth).rand === 1,
  ).length;
  const counts = results.map((run) => run.count);
  const paired = counts.filter((count) => count === 15).length;
  return verdict(
    'on a ring of 30 five-cliques, the first level finds the cliques and the last joins them in 15 pairs.',
    [cliquesFirst > 50, paired > 50],
    `The first level is the 30 cliques for ${cliquesFirst} of 100 seeds. The last has ${span(counts, 0)} communities, and 15 for ${paired} of the seeds; visiting nodes by id gives ${natural.count}.`,
    'In random order, a clique whose two neighbours have already paired off stays single.',
  );
}

async function* fourGroups() {
  const rows = [4, 5, 6, 7, 8, 9].map((zOut) => {
    const scores = overSeeds(200, (seed) => {
      const graph = plantedPartition({
        nodeCount: 128,
        communitySize: 32,
        degree: 16,
        mixing: zOut / 16,
        seed,
      });
      const { membership, count } = louvain(graph, { ...AS_PUBLISHED, seed });
      return { count, ...compare(membership, graph.truth) };
    });
    return { zOut, accuracy: meanOf(scores, 'accuracy'), count: meanOf(scores, 'count') };
  });
  const published = rows.filter(({ zOut }) => zOut in PUBLISHED_ACCURACY);
  yield verdict(
    'on 128 nodes in four groups, with z_out of 16 edges leaving the group, accuracy is 0.98, 0.92 and 0.67 at z_out 6, 7 and 8.',
    published.map(({ zOut, accuracy }) => accuracy >= PUBLISHED_ACCURACY[zOut] - ACCURACY_MARGIN),
    `The table gives means over 200 graphs; a shortfall of up to ${ACCURACY_MARGIN} counts as a match.`,
    'The paper does not define its score. Ours matches communities one to one, so every node of a fifth community counts as wrong.',
  );
  yield table(
    ['z_out', 'published', 'measured', 'communities'],
    published.map(({ zOut, accuracy, count }) => [
      zOut,
      PUBLISHED_ACCURACY[zOut],
      accuracy.toFixed(3),
      count.toFixed(1),
    ]),
  );
  const points = [
    ...rows.map((row) => ({ ...row, source: 'measured' })),
    ...published.map(({ zOut }) => ({
      zOut,
      accuracy: PUBLISHED_ACCURACY[zOut],
      source: 'published',
    })),
  ];
  const x = { ...axis('zOut', 'z_out', { zero: false }), axis: { tickMinStep: 1 } };
  yield plot(
    'four-groups',
    'Accuracy on the 128-node benchmark',
    points,
    lines(x, axis('accuracy', 'accuracy'), 'source'),
  );
}

function relativeDeviation(values) {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2))) / centre;
}

function nodeOrder() {
  const results = runs(30, loadGraph('loc-brightkite'));
  const [modularity, time, work] = [
    (run) => run.modularity,
    (run) => run.ms,
    (run) => run.stats.evaluations,
  ].map((pick) => relativeDeviation(results.map(pick)));
  return verdict(
    'node order moves the time, but hardly the modularity.',
    [modularity < 0.01, Math.min(time, work) > 3 * modularity],
    `"Hardly" is taken as under 1%, and as under a third of the spread in time and in work. Over 30 orders of Brightkite, the standard deviation is ${percent(modularity, 2)} of the mean for modularity, ${percent(time)} for time and ${percent(work)} for the number of gains computed.`,
    'Each order ends in a local optimum of its own, after its own number of sweeps.',
  );
}

export default async function* blondel() {
  yield '## Blondel, Guillaume, Lambiotte and Lefebvre (2008): Louvain';
  yield "Louvain runs as first published, with `schedule: 'sweep'` and `tolerance: 0`.";
  yield* baselines();
  yield karate();
  yield ring();
  yield* fourGroups();
  yield nodeOrder();
}
