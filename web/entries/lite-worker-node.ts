// `communities-wasm/lite/worker` under the "node" export condition. Users see the types of lite-worker.ts.
import { nodeHost } from '../runtime/hosts/node.js';
import { createOwnWorker, type LiteWorker } from '../runtime/worker/lite.js';

export { CommunityError } from '../errors.js';
export * from './generated/lite-worker-node.js';

export const createWorker = (options?: unknown): LiteWorker => createOwnWorker(nodeHost, options);
