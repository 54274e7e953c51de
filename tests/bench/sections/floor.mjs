// How far default Leiden is from the least work that any method must do.
import { floorBuild } from '../../../scripts/lib/builds.mjs';
import { ours } from '../contenders/ours.mjs';
import { rawCore } from '../contenders/raw-core.mjs';
import { duel } from '../duel.mjs';

export default async function* (settings) {
  const floor = await rawCore(`${floorBuild.folder}/floor/core-floor`, (core, graph) =>
    core.readGraphOnce(graph),
  );
  yield {
    id: 'floor',
    title: 'Distance from the floor',
    note: 'The floor copies the edges in, builds the adjacency arrays and reads every edge once.',
    ...(await duel({ leiden: ours('leiden'), floor }, settings)),
  };
}
