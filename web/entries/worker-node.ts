// `communities-wasm/worker` under the "node" export condition.
import { Worker } from 'node:worker_threads';
import { useNodeWorker } from '../runtime/worker/spawn.js';

export * from './worker.js';

useNodeWorker(Worker);
