// The entries on the small core take what it has, and refuse the rest.
import louvainLater from 'communities-wasm/graphology/worker';
import {
  fromEdges,
  leiden,
  type LiteLeidenOptions,
  louvain,
  members,
  type Result,
} from 'communities-wasm/lite';
import { createWorker, leiden as leidenLater, type LiteWorker } from 'communities-wasm/lite/worker';
import { UndirectedGraph } from 'graphology';

const graph = fromEdges([['a', 'b']]);
const options: LiteLeidenOptions = { objective: 'cpm', resolution: 0.1, seed: 1, levels: true };
export const groups: (string | number)[][] = members(graph, leiden(graph, options).membership);
export const later: Promise<Result> = leidenLater(graph, { signal: AbortSignal.abort() });
const worker: LiteWorker = createWorker({ workerUrl: '/worker-script.js' });
export const mapping = louvainLater(new UndirectedGraph(), { worker });
// @ts-expect-error: the small core has no size bounds
louvain(graph, { minSize: 2 });
// @ts-expect-error: nor this objective
worker.leiden(graph, { objective: 'surprise' });
// @ts-expect-error: nor this function
worker.walktrap(graph);
