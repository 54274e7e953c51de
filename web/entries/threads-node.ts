// `communities-wasm/threads` under the "node" export condition. Users see the types of threads.ts.
import { nodeHost } from '../runtime/hosts/node.js';
import { createTeam } from '../runtime/threads/create-team.js';
import type { CommunityWorker } from '../runtime/worker/api.js';

export * from '../constants.js';
export { CommunityError } from '../errors.js';

export const createWorker = (options?: unknown): CommunityWorker => createTeam(nodeHost, options);
