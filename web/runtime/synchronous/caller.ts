// Runs the computing functions on the caller's own thread.
import { type Call, callChecker, type Offer } from '../../functions/call.js';
import type { Signature } from '../../functions/operation.js';
import type { Runner } from '../core/runner.js';
import { IdleTimer } from '../idle-timer.js';

export type Synchronous<Row> = Signature<Row, unknown, false>;

export type ByName<Rows> = <Name extends keyof Rows & string>(
  name: Name,
) => Synchronous<Rows[Name]>;

/** Gives the functions by name, all on this runner. */
export function onThisThread<Rows>(offer: Offer<Rows>, runner: Runner): ByName<Rows> {
  const idleTimer = new IdleTimer(() => {
    runner.dropLarge();
  });
  return (name) => {
    let check: ((args: unknown[]) => Call) | undefined;
    return ((...args: unknown[]) => {
      const { request, onProgress } = (check ??= callChecker(offer, name))(args);
      try {
        return runner.run(offer.functions[name], request, onProgress);
      } finally {
        if (runner.holdsLarge) idleTimer.restart();
      }
    }) as Synchronous<Rows[typeof name]>;
  };
}
