// Live graphs, on this thread and in a worker.
import { fromEdges, hierarchicalLeiden, leiden } from 'communities-wasm';
import { createLive, type LiveChanges } from 'communities-wasm/live';
import { createLive as createLater, followGraphology } from 'communities-wasm/live/worker';
import { UndirectedGraph } from 'graphology';

const graph = fromEdges([['a', 'b']]);
const live = createLive(graph, { objective: 'cpm', resolution: 0.1 });
const untyped = [['a', 'c', 2]];
export const changes: LiveChanges = live.update({ addEdges: untyped, removeEdges: [['a', 'b']] });
export const restored = createLive(live.graph(), { initial: live.result() });
export const fresh = leiden(live.graph());
export const later: Promise<LiveChanges> = createLater().then((remote) => remote.setResolution(2));
export const tree = hierarchicalLeiden(live.graph(), {
  previous: { graph, tree: hierarchicalLeiden(graph) },
});

const typed = new UndirectedGraph<{ group: number }, { calls: number }>();
export const settled: Promise<void> = followGraphology(typed, {
  getEdgeWeight: (_, { calls }) => calls,
  onChange: ({ ids }) => ids.length,
}).settled();
// @ts-expect-error: no such attribute
followGraphology(typed, { getEdgeWeight: 'weight' });
// @ts-expect-error: no such list
live.update({ addEdge: [] });
