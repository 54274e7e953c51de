import type { Core, CoreFailure, CoreProgress } from '../../bindings/core.js';
import type { Rules } from '../check/options.js';

/**
 * A computing function, in two halves so that the second can run on another thread.
 * Users call it as `name(...inputs, options?)`.
 */
export interface Operation<Inputs extends unknown[], Options, Request, Output> {
  /** How many arguments come before the options. */
  inputCount: Inputs['length'];
  /** A function that reports progress lists `onProgress` here. */
  rules: Rules<Options>;
  /**
   * Runs on the caller's thread, after `rules`. Checks the rest, and returns all that `run` needs
   * as plain objects, arrays and typed arrays. With `transfers`, the caller's arrays are taken next.
   */
  prepare(inputs: Inputs, options: Omit<Options, 'onProgress'>, transfers: boolean): Request;
  run(core: Core, request: Request, onProgress: CoreProgress | undefined): Output | CoreFailure;
}

export type AnyOperation = Operation<unknown[], object, unknown, unknown>;

/** The function that users see, with `Extra` options and a result that is a promise or not. */
export type Signature<Definition, Extra, Promised extends boolean> =
  Definition extends Operation<infer Inputs, infer Options, unknown, infer Output>
    ? (
        ...args: [...Inputs, options?: Options & Extra]
      ) => Promised extends true ? Promise<Output> : Output
    : never;
