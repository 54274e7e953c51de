// The entry `communities-wasm/graphology/worker`: the same calls as promises, run in a worker.
import { inWorker } from '../graphology/in-worker.js';
import { leiden as sharedLeiden, louvain as sharedLouvain } from './lite-worker.js';

export { CommunityError } from '../errors.js';
export { warmUp } from './lite-worker.js';
export type { WorkerLouvainOptions } from '../graphology/in-worker.js';
export type * from '../graphology/types.js';

const shared = { leiden: sharedLeiden, louvain: sharedLouvain };

/**
 * Finds the communities of a graphology graph with the Louvain algorithm, in a worker.
 *
 * @example
 * await louvain.assign(graph, { signal });
 */
export const louvain = /* @__PURE__ */ inWorker(shared, 'louvain');

/** As `louvain`, with the Leiden algorithm: every community is connected. */
export const leiden = /* @__PURE__ */ inWorker(shared, 'leiden');

export default louvain;
