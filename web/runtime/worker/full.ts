// The workers of the worker entry, on any host.
import source from 'embedded:worker-script';
import { fullOffer } from '../../functions/full-offer.js';
import type { Table } from '../../functions/table.js';
import { coreModule } from '../core/module.js';
import { type Host, scriptAt } from '../hosts/host.js';
import { bindAll, type ByName, type CommunityWorker, onOneClient } from './api.js';
import { WorkerClient } from './client.js';
import { checkWorkerOptions } from './options.js';

function newClient({ spawn }: Host, url?: string | URL): WorkerClient {
  const script = scriptAt(url, source);
  return new WorkerClient(() => ({
    name: 'worker-script.js',
    script,
    core: 'full',
    threads: 1,
    spawn,
    module: coreModule,
  }));
}

export function createOwnWorker(host: Host, options: unknown): CommunityWorker {
  return bindAll(fullOffer, newClient(host, checkWorkerOptions(options).workerUrl));
}

/** Gives the functions by name, all on one worker that starts with the first call. */
export const sharedWorker = (host: Host): ByName<Table> =>
  onOneClient(fullOffer, () => newClient(host));
