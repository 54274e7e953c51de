// `communities-wasm/live/worker` under the "node" export condition. Users see the types of live-worker.ts.
import { follow } from '../graphology/follow.js';
import type { Follower } from '../graphology/follow-types.js';
import { createInWorker } from '../live/in-worker.js';
import { nodeHost } from '../runtime/hosts/node.js';
import type { LiveWorkerGraph } from '../types/live.js';

export { CommunityError } from '../errors.js';

export const createLive = (graph?: unknown, options?: unknown): Promise<LiveWorkerGraph> =>
  createInWorker(nodeHost, graph, options);

export const followGraphology = (graph: unknown, options?: unknown): Follower =>
  follow(nodeHost, graph, options);
