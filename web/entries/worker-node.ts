// `communities-wasm/worker` under the "node" export condition. Users see the types of worker.ts.
import { nodeHost } from '../runtime/hosts/node.js';
import type { CommunityWorker } from '../runtime/worker/api.js';
import { createOwnWorker } from '../runtime/worker/full.js';

export * from '../constants.js';
export { CommunityError } from '../errors.js';
export * from './generated/worker-node.js';

export const createWorker = (options?: unknown): CommunityWorker =>
  createOwnWorker(nodeHost, options);
