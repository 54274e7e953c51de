// `communities-wasm/threads` under the "node" export condition.
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import { useNodeHost } from '../runtime/threads/host.js';
import { useNodeWorker } from '../runtime/worker/spawn.js';

export * from './threads.js';

useNodeWorker(Worker);
useNodeHost({ availableParallelism, MessageChannel });
