// The map equation beside Infomap's own build for JavaScript.
import { run as infomap } from '@mapequation/infomap/node';
import { edgesOf } from '../../support/plain-measures.mjs';
import { ours } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { realOr } from '../graphs.mjs';

const usualGraphs = [
  realOr('loc-brightkite', 'planted-200k'),
  realOr('cond-mat-2005', 'planted-200k-weighted'),
  realOr('cit-HepTh', 'planted-200k-directed'),
];

const peer = {
  // A run takes seconds, of which compiling is next to nothing.
  native: true,
  prepare(graph) {
    const text = Array.from(edgesOf(graph), (edge) => edge.join(' ')).join('\n');
    const flags = ['-2', '-o', 'clu', ...(graph.directed ? ['-d'] : [])];
    return {
      async run(seed) {
        const start = performance.now();
        const { clu } = await infomap(text, { args: [...flags, '--seed', String(seed)] });
        const ms = performance.now() - start;
        const membership = Array.from({ length: graph.nodeCount }, (_, node) => -1 - node);
        for (const [, node, label] of clu.matchAll(/^(\d+) (\d+)/gm))
          membership[node] = Number(label);
        return { ms, membership };
      },
    };
  },
};

export default async function* ({ graphs = usualGraphs, runs }) {
  const options = { objective: 'mapEquation' };
  yield {
    id: 'infomap',
    title: 'The map equation beside @mapequation/infomap',
    note: 'Two levels, one trial. Q is minus the codelength. The peer takes text, so its time includes reading that.',
    ...(await duel(
      { infomap: peer, ours: ours('leiden') },
      { graphs, runs, options, withQuality: true },
    )),
  };
}
