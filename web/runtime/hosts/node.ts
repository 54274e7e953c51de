// The host of the entries under the "node" export condition.
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import { canPostSharedMemory } from '../threads/shared-memory.js';
import type { Host } from './host.js';
import { spawnNodeThread } from './node-thread.js';
import { hasWebWorkers, spawnWebWorker } from './web-worker.js';

export const nodeHost: Host = {
  spawn(script, events) {
    try {
      return spawnNodeThread({ Worker, MessageChannel }, script, events);
    } catch (error) {
      // An Electron renderer has the module, but can start only Web Workers.
      if (hasWebWorkers()) return spawnWebWorker(script, events);
      throw error;
    }
  },
  coreCount: availableParallelism,
  // No trial here: its memory would hold 10 GB of address space until it is collected, and under a
  // limit on that, leave none for the core.
  mayShareMemory: canPostSharedMemory,
};
