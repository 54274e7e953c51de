import type { Core, CoreControl, CoreFailure } from '../../bindings/core.js';
import type { CommunityRow, IdOf, MultiplexResult, NodeId, Subgraph } from '../types/index.js';

/**
 * A computing function, in two halves so that the second can run on another thread.
 * Users call it as `name(...inputs, options?)`.
 */
export interface Operation<Inputs extends unknown[], Options, Request, Output> {
  /** How many arguments come before the options. */
  inputCount: Inputs['length'];
  /**
   * Runs on the caller's thread, after the checks of option-table.ts. Checks the rest, and returns all that `run` needs
   * as plain objects, arrays and typed arrays. With `transfers`, the caller's arrays are taken next.
   */
  prepare(inputs: Inputs, options: Omit<Options, 'onProgress'>, transfers: boolean): Request;
  run(core: Core, request: Request, control: CoreControl): Output | CoreFailure;
  /** Throws a better error, if it can, for a graph that the core has refused. */
  explainRefusal?(request: Request): void;
  /** Never set. It lets types find the options, with `onProgress`. */
  readonly options?: Options;
}

export type AnyOperation = Operation<unknown[], object, unknown, unknown>;

/** A line of the table of functions. */
export interface FunctionRow {
  operation: AnyOperation;
  /** Whether the threads entry shares out its work. */
  usesThreads?: true;
  /** Whether the command offers it as `--algorithm`. */
  isAlgorithm?: true;
}

/** A result that names nodes, with the type of the ids that its input has. */
type Naming<Output, Id extends NodeId> = Output extends NodeId[][]
  ? Id[][]
  : Output extends CommunityRow[]
    ? CommunityRow<Id>[]
    : Output extends Subgraph
      ? Subgraph<Id>
      : Output extends MultiplexResult
        ? MultiplexResult<Id>
        : never;

type Returned<Output, Promised extends boolean> = Promised extends true ? Promise<Output> : Output;

/** The function that users see, with `Extra` options and a result that is a promise or not. */
export type Signature<Definition, Extra, Promised extends boolean> = Definition extends {
  operation: Operation<infer Inputs, infer Options, unknown, infer Output>;
}
  ? [Naming<Output, NodeId>] extends [never]
    ? (...args: [...Inputs, options?: Options & Extra]) => Returned<Output, Promised>
    : <Input extends Inputs[0]>(
        graph: Input,
        ...args: [
          ...(Inputs extends [unknown, ...infer Rest] ? Rest : []),
          options?: Options & Extra,
        ]
      ) => Returned<Naming<Output, IdOf<Input>>, Promised>
  : never;
