import { typeName } from '../../check/messages.js';
import { aBoolean, aSignal, checkOptions, rule, type Rules } from '../../check/options.js';
import type { WorkerCallOptions } from '../../types/index.js';

export interface WorkerOptions {
  /**
   * Where you host a copy of `communities-wasm/worker-script.js`. Only a page whose
   * Content-Security-Policy forbids `blob:` workers needs it.
   */
  workerUrl?: string | URL;
  /** This entry computes on one thread, whatever is asked for; see `communities-wasm/threads`. */
  threads?: number;
}

export const aWorkerUrl = /* @__PURE__ */ rule('a URL or a string', (url) =>
  ['URL', 'String'].includes(typeName(url)),
);

/** The options of any entry's `createWorker`. */
export function checkWorkerOptions(options: unknown): WorkerOptions {
  return checkOptions<WorkerOptions>('createWorker', options, {
    workerUrl: aWorkerUrl,
    threads: rule('a whole number from 1', (count) => Number.isInteger(count) && Number(count) > 0),
  });
}

/** The options that every call to a worker takes. */
export const callRules = (): Rules<WorkerCallOptions> => ({
  signal: aSignal,
  transfer: aBoolean,
});
