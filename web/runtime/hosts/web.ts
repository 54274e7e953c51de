// The host of every entry but those for Node.
import { canPostSharedMemory, newSharedMemory } from '../threads/shared-memory.js';
import type { Host } from './host.js';
import { type NodeThreads, spawnNodeThread } from './node-thread.js';
import { hasWebWorkers, spawnWebWorker } from './web-worker.js';

interface Globals {
  navigator?: Partial<Navigator>;
  process?: { getBuiltinModule?: (name: 'worker_threads') => NodeThreads };
}

let hadSharedMemory: boolean | undefined;

/** Phones may refuse so large a memory. Asking now lets `threads` say so before the first call. */
function trySharedMemory(): boolean {
  try {
    newSharedMemory();
    return true;
  } catch {
    return false;
  }
}

export const webHost: Host = {
  spawn(script, events) {
    if (hasWebWorkers()) return spawnWebWorker(script, events);
    // Test runners that imitate a browser load the browser's entry into Node.
    const node = (globalThis as Globals).process?.getBuiltinModule?.('worker_threads');
    if (node) return spawnNodeThread(node, script, events);
    throw Object.assign(new Error('this host has no Worker'), { name: 'NotSupportedError' });
  },
  coreCount: () => (globalThis as Globals).navigator?.hardwareConcurrency ?? 1,
  mayShareMemory: () => canPostSharedMemory() && (hadSharedMemory ??= trySharedMemory()),
};
