// Runs the computing functions on the caller's own thread.
import { type Call, callChecker, type Offer } from '../../functions/call.js';
import type { Signature } from '../../functions/operation.js';
import type { Run } from './releasing.js';

export type Synchronous<Row> = Signature<Row, unknown, false>;

export type ByName<Rows> = <Name extends keyof Rows & string>(
  name: Name,
) => Synchronous<Rows[Name]>;

/** Gives the functions by name. */
export function onThisThread<Rows>(offer: Offer<Rows>, run: Run): ByName<Rows> {
  return (name) => {
    let check: ((args: unknown[]) => Call) | undefined;
    return ((...args: unknown[]) => {
      const { request, onProgress } = (check ??= callChecker(offer, name))(args);
      return run(offer.functions[name], request, onProgress);
    }) as Synchronous<Rows[typeof name]>;
  };
}
