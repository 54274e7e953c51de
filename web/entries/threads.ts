// The entry `communities-wasm/threads`: a worker that computes on several threads.
import source from 'embedded:threads-script';
import { canShareMemory, coreCount } from '../runtime/threads/host.js';
import { loadThreadsModule } from '../runtime/threads/module.js';
import { spawnTeam } from '../runtime/threads/spawn-team.js';
import { loadModule } from '../runtime/core/module.js';
import { bindAll, type CommunityWorker } from '../runtime/worker/api.js';
import { WorkerClient } from '../runtime/worker/client.js';
import { checkWorkerOptions } from '../runtime/worker/options.js';
import { scriptAt } from '../runtime/worker/spawn.js';

export * from '../constants.js';
export { CommunityError, type ErrorCode } from '../errors.js';
export type * from '../types/index.js';
export type { CommunityWorker } from '../runtime/worker/api.js';

export interface WorkerOptions {
  /**
   * Where you host a copy of `communities-wasm/threads-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
  /** How many threads compute, 64 at most. The default is one for each core, up to 8. */
  threads?: number;
}

/** Each thread costs a worker's start and memory of its own, and each further one gains less. */
const MOST_BY_DEFAULT = 8;
const MOST_THREADS = 64;

/**
 * A worker whose `leiden` and `louvain` use several threads. Where threads cannot share memory, as
 * on a page without cross-origin isolation, it uses one, and its `threads` is 1.
 *
 * @example
 * const worker = createWorker({ threads: 4 });
 * const { membership } = await worker.leiden({ source, target }, { signal, onProgress });
 */
export function createWorker(options?: WorkerOptions): CommunityWorker {
  const { workerUrl, threads: wanted = Math.min(coreCount(), MOST_BY_DEFAULT) } =
    checkWorkerOptions(options);
  const threads = wanted > 1 && canShareMemory() ? Math.min(wanted, MOST_THREADS) : 1;
  const client = new WorkerClient({
    name: 'threads-script.js',
    script: scriptAt(workerUrl, source),
    spawn: (script, events) => spawnTeam(threads, script, events),
    loadModule: threads > 1 ? loadThreadsModule : loadModule,
  });
  return bindAll(client, threads);
}
