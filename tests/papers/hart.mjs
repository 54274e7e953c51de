import { compare, leiden, louvain } from 'communities-wasm';
import { mean, median } from '../bench/measure.mjs';
import { disconnectedCommunities } from '../support/plain-measures.mjs';
import { loadGraph, loadLabels } from '../support/real-graphs.mjs';
import { list, meanOf, overSeeds, percent, span, table, timedResult, verdict } from './page.mjs';

const LABELLED = [
  'karate',
  'polbooks',
  'football',
  'facebook-ego-1684',
  'email-Eu-core',
  'polblogs',
];
const COLLABORATIONS = ['ca-GrQc', 'ca-HepTh'];
const UNLABELLED = ['fly-drosophila-medulla', ...COLLABORATIONS];
const UNTIL_STABLE = { iterations: Infinity, tolerance: 0 };

function measure(name) {
  const graph = loadGraph(name);
  const labels = LABELLED.includes(name) && loadLabels(name);
  const summaries = Object.entries({ louvain, leiden }).map(([algorithm, find]) => {
    const runs = overSeeds(labels ? 100 : 50, (seed) =>
      timedResult(find, graph, { ...UNTIL_STABLE, seed }),
    );
    const scores = labels && runs.map((run) => compare(run.membership, labels));
    const broken = runs.map(
      (run) => disconnectedCommunities(graph, run.membership).length / run.count,
    );
    return [
      algorithm,
      {
        modularity: meanOf(runs, 'modularity'),
        ...(labels && {
          ari: meanOf(scores, 'ari'),
        }),
        ms: median(runs.map((run) => run.ms)),
        disconnected: mean(broken),
      },
    ];
  });
  const both = Object.fromEntries(summaries);
  return { name, ...both, gain: both.leiden.modularity / both.louvain.modularity - 1 };
}

const resultTable = (rows) =>
  table(
    ['Louvain / Leiden', 'modularity', 'ARI', 'ms', 'disconnected'],
    rows.map((row) => {
      const both = (key, write) =>
        key in row.leiden ? `${write(row.louvain[key])} / ${write(row.leiden[key])}` : '';
      const fixed = (digits) => (value) => value.toFixed(digits);
      return [
        row.name,
        both('modularity', fixed(4)),
        both('ari', fixed(3)),
        both('ms', fixed(2)),
        both('disconnected', (share) => percent(share, 2)),
      ];
    }),
  );

function* verdicts(rows) {
  const named = (...names) => rows.filter(({ name }) => names.includes(name));
  const gains = (some) =>
    `Leiden's mean is ${span(
      some.map(({ gain }) => 1 + gain),
      4,
    )} times Louvain's.`;
  yield verdict(
    'Louvain is faster than Leiden on every network.',
    rows.map((row) => row.louvain.ms < row.leiden.ms),
    `Leiden takes ${span(
      rows.map((row) => row.leiden.ms / row.louvain.ms),
      1,
    )} times as long to become stable; the dissertation reports over 200 times on ca-HepTh.`,
    'Where both take a fraction of a millisecond, the fixed cost of a call hides the difference.',
  );
  const others = rows.filter(({ name }) => !COLLABORATIONS.includes(name));
  yield verdict(
    'outside the collaboration networks, both reach almost the same modularity, taken as within 1%.',
    others.map(({ gain }) => Math.abs(gain) < 0.01),
    gains(others),
    'Refinement lets Leiden move parts of communities, which Louvain cannot.',
  );
  yield verdict(
    "on the collaboration networks, Louvain's modularity is 4 to 5% above Leiden's.",
    named(...COLLABORATIONS).map(({ gain }) => gain < -0.03),
    gains(named(...COLLABORATIONS)),
    'Leiden has every move that Louvain has, and more, so a deficit of that size is not to be expected of the algorithm itself.',
  );
  const perfect = named('karate', 'polbooks').flatMap((row) => [row.louvain.ari, row.leiden.ari]);
  yield verdict(
    'both have an ARI of 1 on the karate club and the political books.',
    perfect.map((ari) => ari > 0.99),
    `It is ${span(perfect)}.`,
    'An ARI of 1 means equal partitions, yet the dissertation itself finds more communities than there are classes. Its formula for the index has a wrong sign.',
  );
  const [email] = named('email-Eu-core');
  const emailGain = email.leiden.ari / email.louvain.ari - 1;
  yield verdict(
    "on email-Eu-core, Leiden's ARI is above Louvain's, by 14%.",
    [emailGain > 0, Math.abs(emailGain - 0.14) < 0.05],
    `It is ${percent(Math.abs(emailGain), 1)} ${emailGain < 0 ? 'below' : 'above'}.`,
    'The published figure rests on the same formula.',
  );
  const brokenBy = (algorithm) =>
    rows.filter((row) => row[algorithm].disconnected > 0).map(({ name }) => name);
  yield verdict(
    'Louvain can leave communities disconnected, and Leiden cannot.',
    [brokenBy('louvain').length > 0, brokenBy('leiden').length === 0],
    `Louvain does so on ${list(brokenBy('louvain'))}, and Leiden on ${list(brokenBy('leiden'))}.`,
    'A community falls apart only when the node that held it together moves away, which is rare.',
  );
}

function karateByCpm() {
  const [graph, labels] = [loadGraph('karate'), loadLabels('karate')];
  const runs = overSeeds(100, (seed) => {
    const { membership, count } = leiden(graph, {
      ...UNTIL_STABLE,
      objective: 'cpm',
      resolution: 0.05,
      seed,
    });
    return { count, ...compare(membership, labels) };
  });
  const inTwo = runs.filter(({ count }) => count === 2).length;
  return verdict(
    'CPM at resolution 0.05 recovers the two factions of the karate club.',
    [inTwo >= 95, meanOf(runs, 'ari') > 0.99],
    `Leiden finds two communities for ${inTwo} of 100 seeds, with a mean ARI of ${meanOf(runs, 'ari').toFixed(2)} and ${(graph.nodeCount * meanOf(runs, 'accuracy')).toFixed(1)} of ${graph.nodeCount} members in their faction.`,
    'Published label sets disagree about one member, and CPM puts that member in the other faction than our labels do.',
  );
}

export default async function* hart() {
  const rows = [...LABELLED, ...UNLABELLED].map(measure);
  yield '## Hart (2022): Louvain against Leiden';
  yield "Both run until stable (`iterations: Infinity`, `tolerance: 0`), over 100 seeds on networks with labels and 50 on the others. Times are medians, the rest means. The last column is the share of communities that are disconnected. The dissertation's bird network is not among our data.";
  yield resultTable(rows);
  yield* verdicts(rows);
  yield karateByCpm();
}
