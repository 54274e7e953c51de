// `createWorker` of the threads entry, on any host.
import source from 'embedded:threads-script';
import packed from 'embedded:threads-wasm';
import { fullOffer } from '../../functions/full-offer.js';
import { LazyModule } from '../core/lazy-module.js';
import { coreModule } from '../core/module.js';
import { type Host, scriptAt } from '../hosts/host.js';
import { bindAll, type CommunityWorker } from '../worker/api.js';
import { WorkerClient } from '../worker/client.js';
import type { Program } from '../worker/connection.js';
import { checkWorkerOptions } from '../worker/options.js';
import { spawnTeam } from './spawn-team.js';

/** Each thread costs a worker's start and memory of its own, and each further one gains less. */
const MOST_BY_DEFAULT = 8;
const MOST_THREADS = 64;

const threadsModule = /* @__PURE__ */ new LazyModule(packed, 'communities-wasm');

export function createTeam(host: Host, options: unknown): CommunityWorker {
  const { workerUrl, threads: wanted = Math.min(host.coreCount(), MOST_BY_DEFAULT) } =
    checkWorkerOptions(options);
  const programFor = (threads: number): Program => ({
    name: 'threads-script.js',
    script: scriptAt(workerUrl, source),
    core: 'full',
    threads,
    spawn: (script, events) => spawnTeam(host, threads, script, events),
    module: threads > 1 ? threadsModule : coreModule,
    fallback: threads > 1 ? programFor(1) : undefined,
  });
  const threads = wanted > 1 && host.mayShareMemory() ? Math.min(wanted, MOST_THREADS) : 1;
  const program = programFor(threads);
  return bindAll(fullOffer, new WorkerClient(() => program));
}
