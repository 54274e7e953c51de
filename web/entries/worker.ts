// The entry `communities-wasm/worker`: every function as a promise, off the calling thread.
import { webHost } from '../runtime/hosts/web.js';
import type { CommunityWorker } from '../runtime/worker/api.js';
import { createOwnWorker } from '../runtime/worker/create-worker.js';

export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export type { CommunityWorker } from '../runtime/worker/api.js';
export * from './generated/worker.js';

export interface WorkerOptions {
  /**
   * Where you host a copy of `communities-wasm/worker-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
  /** This entry computes on one thread, whatever is asked for; see `communities-wasm/threads`. */
  threads?: number;
}

/** A worker of your own, with its own queue of calls. It starts with the first call. */
export function createWorker(options?: WorkerOptions): CommunityWorker {
  return createOwnWorker(webHost, options);
}
