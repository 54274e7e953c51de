import { lfr, louvain, plantedPartition } from 'communities-wasm';
import { geometricMean, median } from '../bench/measure.mjs';
import { loadGraph } from '../support/real-graphs.mjs';
import {
  axis,
  forMost,
  lines,
  list,
  meanOf,
  overSeeds,
  plot,
  span,
  timedResult,
  verdict,
} from './page.mjs';

const OBJECTIVES = ['modularity', 'erModularity', 'significance', 'surprise'];
const NODES = 20_000;
const SEEDS = 3;
const SWEEP = { schedule: 'sweep', tolerance: 0.001 };
const REAL = {
  Health: 'moreno_health',
  Brightkite: 'loc-brightkite',
  Facebook: 'facebook-wosn-links',
};
const WHY_SLOWER =
  "A drawn neighbour's gain still needs a scan of the node's edges. This library finds the best neighbour in that same scan, at little more cost, and needs fewer rounds for it.";
const WHY_WORSE =
  'A round of draws misses most of the good moves that are left, so a level can end early, and Louvain never undoes what it has merged.';

const column = (rows, key) => rows.map((row) => row[key]);

/** Drawn neighbours against the best one, for each objective that the graph allows. */
function ratios(graph, moves = 'randomNeighbor') {
  return OBJECTIVES.filter((objective) => objective !== 'significance' || !graph.weight).map(
    (objective) => {
      const rounds = overSeeds(SEEDS, (seed) =>
        [{ ...SWEEP, moves }, SWEEP, {}].map((options) =>
          timedResult(louvain, graph, { ...options, objective, seed }),
        ),
      );
      const [drawn, swept, queued] = [0, 1, 2].map((lane) => column(rounds, lane));
      const speedOver = (runs) => median(column(runs, 'ms')) / median(column(drawn, 'ms'));
      const quality = meanOf(drawn, 'quality') / meanOf(swept, 'quality');
      return { objective, speed: speedOver(swept), overDefault: speedOver(queued), quality };
    },
  );
}

function speedVerdict(claim, rows, least, why) {
  const checks = rows.map(({ speed }) => speed >= least);
  const ahead = rows.filter(({ overDefault }) => overDefault > 1).length;
  return verdict(
    claim,
    forMost(checks),
    `Speed ratios run from ${span(column(rows, 'speed'))}, and ${checks.filter(Boolean).length} of ${rows.length} reach ${least}. Random neighbours beat the default Louvain in ${ahead} of these cases.`,
    why,
  );
}

async function* cliques() {
  const points = [32, 64, 128, 256, 512, 1024].flatMap((n) => {
    const graph = plantedPartition({ nodeCount: n, communitySize: n, degree: n - 1, mixing: 0 });
    return ['best', 'randomNeighbor'].map((moves) => {
      const stats = overSeeds(
        10,
        (seed) => louvain(graph, { ...SWEEP, tolerance: 0, moves, seed }).stats,
      );
      return { n, moves, evaluations: meanOf(stats, 'evaluations') };
    });
  });
  const growth = (moves, law) => {
    const [first, ...rest] = points.filter((point) => point.moves === moves);
    const last = rest.at(-1);
    return [last.evaluations / first.evaluations, law(last.n) / law(first.n)];
  };
  const best = growth('best', (n) => n * n);
  const drawn = growth('randomNeighbor', (n) => n * Math.log(n));
  yield verdict(
    'on a clique of n nodes, the gains computed grow as n² with the best neighbour and as n log n with a random one.',
    [best, drawn].map(([measured, law]) => Math.abs(Math.log(measured / law)) < Math.log(1.5)),
    `From 32 to 1,024 nodes they grow ${best[0].toFixed(0)} times (n²: ${best[1].toFixed(0)}) and ${drawn[0].toFixed(0)} times (n log n: ${drawn[1].toFixed(0)}), as means over 10 seeds. A factor of 1.5 counts as a match.`,
    'The laws are asymptotic, and these cliques are small enough for other terms to show.',
  );
  const x = axis('n', 'nodes', { type: 'log', base: 2 });
  yield plot(
    'clique',
    'Gains computed on a clique',
    points,
    lines(x, axis('evaluations', 'gains', { type: 'log' }), 'moves'),
  );
}

async function* planted() {
  const cases = [0.1, 0.8].flatMap((mixing) =>
    [10, 100, 1000, 5000].map((communitySize) => ({
      rows: ratios(plantedPartition({ nodeCount: NODES, communitySize, degree: 10, mixing })).map(
        (row) => ({ ...row, communitySize, mixing: `mixing ${mixing}` }),
      ),
    })),
  );
  const rows = cases.flatMap((entry) => entry.rows);
  yield `### Planted partitions\n\nThese have ${NODES.toLocaleString('en')} nodes, where the paper has 100,000, a mean degree of 10, and a mixing of 0.1 or 0.8.`;
  yield speedVerdict('random neighbours make Louvain 2 to 3 times faster.', rows, 2, WHY_SLOWER);
  const qualities = OBJECTIVES.map((objective) =>
    column(
      rows.filter((row) => row.objective === objective),
      'quality',
    ),
  );
  yield verdict(
    'quality stays nearly the same.',
    qualities.map((values) => Math.min(...values) >= 0.95),
    `A ratio of 0.95 or more counts as the same. It is ${list(qualities.map((values, index) => `${span(values)} for ${OBJECTIVES[index]}`))}.`,
    WHY_WORSE,
  );
  const x = axis('communitySize', 'community size', { type: 'log' });
  const panels = (y) => ({
    facet: { column: { field: 'mixing', title: null } },
    spec: lines(x, y, 'objective'),
  });
  yield plot('planted', 'Random neighbour over best neighbour', rows, {
    vconcat: [
      panels(axis('speed', 'speed ratio')),
      panels(axis('quality', 'quality ratio', { zero: false })),
    ],
  });
}

function* weighted() {
  const shape = {
    nodeCount: NODES,
    degree: 10,
    maxDegree: 25,
    minSize: 10,
    maxSize: 100,
    mixing: 0.5,
  };
  const [uniform, byWeight] = ['randomNeighbor', 'weightedNeighbor'].map((moves) =>
    [0.1, 0.5, 0.8].map((weightMixing) => ({
      rows: ratios(lfr({ ...shape, weightMixing }), moves),
    })),
  );
  const gain = (key) => {
    const [before, after] = [uniform, byWeight].map((cases) =>
      geometricMean(cases.flatMap(({ rows }) => column(rows, key))),
    );
    return after / before;
  };
  yield `### Weighted LFR graphs\n\nThese have 20,000 nodes too, degrees up to 25, communities of 10 to 100, a mixing of 0.5, and a weight mixing of 0.1, 0.5 or 0.8.`;
  yield verdict(
    'drawing neighbours by weight improves little on drawing them uniformly.',
    [gain('speed') < 1.25, gain('quality') < 1.05],
    `As geometric means, it multiplies speed by ${gain('speed').toFixed(2)} and quality by ${gain('quality').toFixed(3)}; "little" is taken as under 1.25 and 1.05.`,
    'A heavy edge more often leads to the best community, so fewer draws are wasted.',
  );
}

function* real() {
  const cases = Object.entries(REAL).map(([name, file]) => ({
    name,
    rows: ratios(loadGraph(file)),
  }));
  const kept = cases.map(({ rows }) => rows[0].quality);
  yield `### Real networks\n\nThese are ${list(Object.keys(REAL))}.`;
  yield speedVerdict(
    'random neighbours are faster on most networks and objectives.',
    cases.flatMap(({ rows }) => rows),
    1,
    'The cause is the same.',
  );
  yield verdict(
    'modularity stays about the same, taken as a ratio of at least 0.97.',
    kept.map((ratio) => ratio >= 0.97),
    `The ratios are ${span(kept, 3)}.`,
    WHY_WORSE,
  );
}

export default async function* traag() {
  yield '## Traag (2015): moving to a random neighbour';
  yield `The paper lets a node try the community of one neighbour, drawn at random, in place of all. Each ratio sets Louvain with such drawn neighbours against Louvain with the best neighbour, both sweeping with \`tolerance: ${SWEEP.tolerance}\`; above 1, drawing wins. They use the median time and the mean quality of ${SEEDS} interleaved runs. "The default" is \`louvain\` with its queue. A claim about speed holds if over half of the cases bear it out, and in part if over a quarter do.`;
  yield* cliques();
  yield* planted();
  yield* weighted();
  yield* real();
}
