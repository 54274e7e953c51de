// Default Leiden beside an earlier commit's. Ratios to other packages move with the machine.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { WEIGHT_KINDS } from '../../support/weights.mjs';
import { buildCommit } from '../commit.mjs';
import { ours } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { largeGraphs, realOr, weightedGraph } from '../graphs.mjs';

const CASES = {
  unweighted: largeGraphs,
  'weights of several kinds': largeGraphs.flatMap((name) =>
    WEIGHT_KINDS.map((kind) => `${name}+${kind}`),
  ),
  'real weights': [weightedGraph, realOr('moreno_health', 'planted-20k-weighted-directed')],
  'ten million edges': ['planted-10m'],
};

export default async function* ({ graphs, runs, against }) {
  const earlier = await import(pathToFileURL(join(buildCommit(against), 'dist', 'index.js')));
  const contenders = { [against]: ours('leiden', earlier), ours: ours('leiden') };
  for (const [name, itsGraphs] of Object.entries(graphs ? { 'chosen graphs': graphs } : CASES)) {
    yield {
      id: `release/${name}`,
      title: `leiden beside commit ${against}: ${name}`,
      note: 'Q is mean modularity over the seeds. A ratio above 1 means that ours is the faster.',
      ...(await duel(contenders, { graphs: itsGraphs, runs, withQuality: true })),
    };
  }
}
