// The workers of the worker entry, on any host.
import source from 'embedded:worker-script';
import type { FunctionName } from '../../functions/lookup.js';
import { coreModule } from '../core/module.js';
import { type Host, scriptAt } from '../hosts/host.js';
import { bindAll, type CommunityWorker, promised, type Promised } from './api.js';
import { WorkerClient } from './client.js';
import { checkWorkerOptions } from './options.js';

function newClient({ spawn }: Host, url?: string | URL): WorkerClient {
  const script = scriptAt(url, source);
  return new WorkerClient({
    name: 'worker-script.js',
    script,
    threads: 1,
    spawn,
    module: coreModule,
  });
}

export function createOwnWorker(host: Host, options: unknown): CommunityWorker {
  return bindAll(newClient(host, checkWorkerOptions(options).workerUrl));
}

/** Gives the functions by name, all on one worker that starts with the first call. */
export function sharedWorker(
  host: Host,
): <Name extends FunctionName>(name: Name) => Promised<Name> {
  let client: WorkerClient | undefined;
  return (name) => promised(name, () => (client ??= newClient(host)));
}
