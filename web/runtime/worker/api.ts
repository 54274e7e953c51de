// The functions that users call, on top of a client.
import { type FunctionName, operations, type Table } from '../../functions/lookup.js';
import type { Signature } from '../../functions/operation.js';
import type { WorkerCallOptions } from '../../types/index.js';

interface Client {
  readonly threads: number;
  call(name: FunctionName, args: unknown[]): Promise<unknown>;
  terminate(): void;
}

export type Promised<Name extends FunctionName> = Signature<Table[Name], WorkerCallOptions, true>;

/** Every computing function as a promise, on one worker that runs the calls in order. */
export type CommunityWorker = { readonly [Name in keyof Table]: Promised<Name> } & {
  /** The number of threads that compute. It falls to 1 if a call finds no shared memory. */
  readonly threads: number;
  /**
   * Ends the worker and frees its memory. Unfinished calls reject with `WORKER_FAILED`;
   * a later call starts a new worker.
   */
  terminate(): void;
};

export function promised<Name extends FunctionName>(
  name: Name,
  getClient: () => Client,
): Promised<Name> {
  return ((...args: unknown[]) => getClient().call(name, args)) as Promised<Name>;
}

export function bindAll(client: Client): CommunityWorker {
  const names = Object.keys(operations) as FunctionName[];
  return {
    ...Object.fromEntries(names.map((name) => [name, promised(name, () => client)])),
    get threads() {
      return client.threads;
    },
    terminate() {
      client.terminate();
    },
  } as CommunityWorker;
}
