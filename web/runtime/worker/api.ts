// The functions that users call, on top of a client.
import { type Call, callChecker, type Offer } from '../../functions/call.js';
import type { Signature } from '../../functions/operation.js';
import type { Table } from '../../functions/table.js';
import type { WorkerCallOptions } from '../../types/index.js';
import { callRules } from './options.js';

interface Client {
  readonly threads: number;
  call(name: string, check: () => Call): Promise<unknown>;
  terminate(): void;
}

export type Promised<Row> = Signature<Row, WorkerCallOptions, true>;

/** The functions of a table as promises, on one worker that runs the calls in order. */
export type WorkerOf<Rows> = { readonly [Name in keyof Rows]: Promised<Rows[Name]> } & {
  /** The number of threads that compute. It falls to 1 if a call finds no shared memory. */
  readonly threads: number;
  /**
   * Ends the worker and frees its memory. Unfinished calls reject with `WORKER_FAILED`;
   * a later call starts a new worker.
   */
  terminate(): void;
};

/** Every computing function as a promise, on one worker that runs the calls in order. */
export type CommunityWorker = WorkerOf<Table>;

export type ByName<Rows> = <Name extends keyof Rows & string>(name: Name) => Promised<Rows[Name]>;

function promised(offer: Offer, name: string, getClient: () => Client): unknown {
  let check: ((args: unknown[]) => Call) | undefined;
  return (...args: unknown[]) =>
    getClient().call(name, () => (check ??= callChecker(offer, name, callRules()))(args));
}

export function bindAll<Rows>(offer: Offer<Rows>, client: Client): WorkerOf<Rows> {
  const names = Object.keys(offer.functions);
  return {
    ...Object.fromEntries(names.map((name) => [name, promised(offer, name, () => client)])),
    get threads() {
      return client.threads;
    },
    terminate() {
      client.terminate();
    },
  } as WorkerOf<Rows>;
}

/** Gives the functions by name, all on one client that is made for the first call. */
export function onOneClient<Rows>(offer: Offer<Rows>, newClient: () => Client): ByName<Rows> {
  let client: Client | undefined;
  return (name) =>
    promised(offer, name, () => (client ??= newClient())) as Promised<Rows[typeof name]>;
}
