// fastGreedy and walktrap beside native igraph's.
import * as communities from 'communities-wasm';
import { igraph } from '../contenders/igraph.mjs';
import { timeCalls } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { realOr } from '../graphs.mjs';

const usualGraphs = [realOr('PGPgiantcompo', 'planted-10k'), realOr('ca-HepTh', 'planted-25k')];

export default async function* ({ graphs = usualGraphs, runs, without }) {
  for (const method of ['fastGreedy', 'walktrap']) {
    const peer = igraph(method);
    if (without.includes(peer.name) || !peer.accepts({}, {})) return;
    const ours = { prepare: (graph) => ({ run: timeCalls(() => communities[method](graph)) }) };
    yield {
      id: `dendrograms/${method}`,
      title: `${method} beside igraph`,
      note: "Ours runs from edge arrays to the cut. Building igraph's graph and cutting its tree are not counted.",
      ...(await duel({ igraph: peer, ours }, { graphs, runs, withQuality: true })),
    };
  }
}
