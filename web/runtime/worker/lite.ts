// The workers of the small core, on any host.
import source from 'embedded:lite-script';
import { liteOffer, type LiteTable } from '../../functions/lite-offer.js';
import { liteModule, standIn } from '../core/lite-module.js';
import { type Host, scriptAt } from '../hosts/host.js';
import { bindAll, type ByName, onOneClient, type WorkerOf } from './api.js';
import { WorkerClient } from './client.js';
import { checkWorkerOptions } from './options.js';

/** The small core's functions as promises, on one worker that runs the calls in order. */
export type LiteWorker = WorkerOf<LiteTable>;

const offer = /* @__PURE__ */ liteOffer('communities-wasm/worker');

function newClient({ spawn }: Host, url?: string | URL): WorkerClient {
  return new WorkerClient(() => {
    const full = standIn();
    return {
      name: 'worker-script.js',
      script: scriptAt(url, full?.workerScript ?? source),
      core: full ? 'full' : 'lite',
      threads: 1,
      spawn,
      module: full?.module ?? liteModule,
    };
  });
}

export function createOwnWorker(host: Host, options: unknown): LiteWorker {
  return bindAll(offer, newClient(host, checkWorkerOptions(options).workerUrl));
}

/** Gives the functions by name, all on one worker that starts with the first call. */
export const sharedWorker = (host: Host): ByName<LiteTable> =>
  onOneClient(offer, () => newClient(host));
