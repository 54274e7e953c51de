// `communities-wasm/graphology/worker` under the "node" export condition.
import { Worker } from 'node:worker_threads';
import { useNodeWorker } from '../runtime/worker/spawn.js';

export * from './graphology-worker.js';
export { default } from './graphology-worker.js';

useNodeWorker(Worker);
