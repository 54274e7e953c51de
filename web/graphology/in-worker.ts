// The drop-in's promise forms. The graph is read on the calling thread, at the time of the call.
import type { Attributes } from '../adapters/graphology-types.js';
import { mustBe } from '../check/messages.js';
import { hasMethods } from '../named-graph/checks.js';
import type { CommunityWorker } from '../runtime/worker/api.js';
import type { LiteWorker } from '../runtime/worker/lite.js';
import type { ProgressOptions, WorkerCallOptions } from '../types/index.js';
import { detector } from './detector.js';
import type { Detector, LouvainOptions } from './types.js';

export interface WorkerLouvainOptions<NodeAttributes = Attributes, EdgeAttributes = Attributes>
  extends
    LouvainOptions<NodeAttributes, EdgeAttributes>,
    ProgressOptions,
    Pick<WorkerCallOptions, 'signal'> {
  /** A result of `createWorker`. By default the worker of `communities-wasm/lite/worker`. */
  worker?: Pick<CommunityWorker, 'leiden' | 'louvain'> | Pick<LiteWorker, 'leiden' | 'louvain'>;
}

export function inWorker(
  shared: Pick<LiteWorker, 'leiden' | 'louvain'>,
  algorithm: 'leiden' | 'louvain',
): Detector<WorkerLouvainOptions, true> {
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
