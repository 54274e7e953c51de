// The entry `communities-wasm/graphology/worker`: the same calls as promises. The graph is read on
// the calling thread, at the time of the call; the communities are found in a worker.
import { hasMethods } from '../named-graph/checks.js';
import type { Attributes } from '../adapters/graphology-types.js';
import { mustBe } from '../check/messages.js';
import type { ProgressOptions, WorkerCallOptions } from '../types/index.js';
import {
  type CommunityWorker,
  leiden as sharedLeiden,
  louvain as sharedLouvain,
} from './worker.js';
import { detector } from '../graphology/detector.js';
import type { Detector, LouvainOptions } from '../graphology/types.js';

export { CommunityError } from '../errors.js';
export type * from '../graphology/types.js';

export interface WorkerLouvainOptions<NodeAttributes = Attributes, EdgeAttributes = Attributes>
  extends
    LouvainOptions<NodeAttributes, EdgeAttributes>,
    ProgressOptions,
    Pick<WorkerCallOptions, 'signal'> {
  /** A result of `createWorker`. By default the worker of `communities-wasm/worker`. */
  worker?: Pick<CommunityWorker, 'leiden' | 'louvain'>;
}

const shared = { leiden: sharedLeiden, louvain: sharedLouvain };

function inWorker(algorithm: 'leiden' | 'louvain'): Detector<WorkerLouvainOptions, true> {
  return detector<WorkerLouvainOptions, true>(async (prepare, finish, options) => {
    const { worker = shared, signal, onProgress } = options ?? {};
    if (!hasMethods(worker, algorithm)) {
      throw mustBe('INVALID_OPTION', 'worker', 'a result of createWorker', worker);
    }
    const request = prepare();
    const search = { ...request.search, signal, onProgress, transfer: true };
    return finish(request, await worker[algorithm](request.graph, search));
  });
}

/**
 * Finds the communities of a graphology graph with the Louvain algorithm, in a worker.
 *
 * @example
 * await louvain.assign(graph, { signal });
 */
export const louvain = /* @__PURE__ */ inWorker('louvain');

/** As `louvain`, with the Leiden algorithm: every community is connected. */
export const leiden = /* @__PURE__ */ inWorker('leiden');

export default louvain;
