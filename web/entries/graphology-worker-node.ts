// `communities-wasm/graphology/worker` under the "node" export condition.
import { inWorker } from '../graphology/in-worker.js';
import { leiden as sharedLeiden, louvain as sharedLouvain } from './lite-worker-node.js';

export { CommunityError } from '../errors.js';
export { warmUp } from './lite-worker-node.js';

const shared = { leiden: sharedLeiden, louvain: sharedLouvain };

export const louvain = inWorker(shared, 'louvain');
export const leiden = inWorker(shared, 'leiden');

export default louvain;
