// The entry `communities-wasm/threads`: a worker that computes on several threads.
import { webHost } from '../runtime/hosts/web.js';
import { createTeam } from '../runtime/threads/create-team.js';
import type { CommunityWorker } from '../runtime/worker/api.js';

export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export type { CommunityWorker } from '../runtime/worker/api.js';

export interface WorkerOptions {
  /**
   * Where you host a copy of `communities-wasm/threads-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
  /** How many threads compute, 64 at most. The default is one for each core, up to 8. */
  threads?: number;
}

/**
 * A worker whose `leiden`, `louvain` and the methods built on them use several threads.
 * Where threads cannot share memory, as
 * on a page without cross-origin isolation, it uses one, and its `threads` is 1.
 *
 * @example
 * const worker = createWorker({ threads: 4 });
 * const { membership } = await worker.leiden({ source, target }, { signal, onProgress });
 */
export function createWorker(options?: WorkerOptions): CommunityWorker {
  return createTeam(webHost, options);
}
