// The entry `communities-wasm/lite/worker`: the small core's functions as promises.
import { webHost } from '../runtime/hosts/web.js';
import { createOwnWorker, type LiteWorker } from '../runtime/worker/lite.js';
import type { WorkerOptions } from '../runtime/worker/options.js';

export { CommunityError, type ErrorCode } from '../errors.js';
export type { LiteWorker } from '../runtime/worker/lite.js';
export type { WorkerOptions } from '../runtime/worker/options.js';
export type {
  Graph,
  Level,
  Numbers,
  Phase,
  Progress,
  Result,
  WorkerCallOptions,
} from '../types/index.js';
export type * from '../types/lite.js';
export * from './generated/lite-worker.js';

/** A worker of your own, with its own queue of calls. It starts with the first call. */
export function createWorker(options?: WorkerOptions): LiteWorker {
  return createOwnWorker(webHost, options);
}
