// The entry `communities-wasm/worker`: every function as a promise, off the calling thread.
import { webHost } from '../runtime/hosts/web.js';
import type { CommunityWorker } from '../runtime/worker/api.js';
import { createOwnWorker } from '../runtime/worker/full.js';
import type { WorkerOptions } from '../runtime/worker/options.js';

export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export type { CommunityWorker } from '../runtime/worker/api.js';
export type { WorkerOptions } from '../runtime/worker/options.js';
export * from './generated/worker.js';

/** A worker of your own, with its own queue of calls. It starts with the first call. */
export function createWorker(options?: WorkerOptions): CommunityWorker {
  return createOwnWorker(webHost, options);
}
