// Runs requests on a core instance, and decides how long that instance lives.
import type { Core, CoreControl, CoreProgress } from '../../../bindings/core.js';
import { CommunityError, isOutOfMemory, messageOf, outOfMemory } from '../../errors.js';
import type { AnyOperation } from '../../functions/operation.js';
import type { ProgressOptions } from '../../types/index.js';
import { errorOf, isFailure } from './failures.js';

/** As much of a row of the table of functions as a run needs. */
export interface Runnable {
  operation: Pick<AnyOperation, 'run' | 'explainRefusal'>;
  usesThreads?: true;
}

/** Wasm memory never shrinks, so an instance that grew past this is kept only while it is in use. */
const LARGE_BYTES = 128 * 2 ** 20;
/** One for a call, and one for the calls that its `onProgress` makes. */
const MAX_KEPT_INSTANCES = 2;

function crashed(cause: unknown): CommunityError {
  if (cause instanceof CommunityError) return cause;
  if (isOutOfMemory(cause)) return outOfMemory(cause);
  const message = `The WebAssembly core failed (${messageOf(cause)}). The next call starts afresh.`;
  return new CommunityError('WASM_FAILED', message, { cause });
}

/** Keeps an error out of the C++ stack: it is put in `thrown`, and the core is told to stop. */
function guard(
  onProgress: Required<ProgressOptions>['onProgress'],
  thrown: unknown[],
): CoreProgress {
  return (phase, iteration, level, fraction) => {
    try {
      if (thrown.length === 0) onProgress({ phase, iteration, level, fraction });
    } catch (error) {
      thrown.push(error);
    }
    return thrown.length === 0;
  };
}

const isLarge = (core: Core): boolean => core.memoryBytes() > LARGE_BYTES;

export class Runner {
  /** The instances that wait for a call. */
  idle: Core[] = [];

  constructor(
    private readonly startCore: () => Core,
    private readonly threads = 1,
  ) {}

  get holdsLarge(): boolean {
    return this.idle.some(isLarge);
  }

  /** Leaves the large instances to the collector. */
  dropLarge(): void {
    this.idle = this.idle.filter((core) => !isLarge(core));
  }

  run(
    { operation, usesThreads }: Runnable,
    request: unknown,
    onProgress: ProgressOptions['onProgress'],
  ): unknown {
    const thrown: unknown[] = [];
    let output: unknown;
    try {
      output = this.runOnInstance(operation, request, {
        onProgress: onProgress && guard(onProgress, thrown),
        threads: usesThreads && this.threads,
      });
    } catch (error) {
      thrown.push(crashed(error));
    }
    if (thrown.length > 0) throw thrown[0];
    if (!isFailure(output)) return output;
    if (output.failure === 'INVALID_GRAPH') operation.explainRefusal?.(request);
    throw errorOf(output);
  }

  /**
   * The call takes an instance and gives it back only if all is well. So one that trapped is never
   * used again, and a call from inside onProgress gets an instance of its own.
   */
  private runOnInstance(
    operation: Runnable['operation'],
    request: unknown,
    control: CoreControl,
  ): unknown {
    const core = this.idle.pop() ?? this.startCore();
    try {
      const output = operation.run(core, request, control);
      const ranOut = isFailure(output) && output.failure === 'OUT_OF_MEMORY';
      if (!(ranOut && isLarge(core))) this.keep(core);
      return output;
    } catch (error) {
      if (!isFailure(error)) throw error;
      // The small core throws its failure through the C++ stack, and frees nothing. With a fresh
      // instance its worker can go on, unless that must end to give the memory back.
      if (!isLarge(core)) this.keep(this.startCore());
      return error;
    }
  }

  private keep(core: Core): void {
    if (this.idle.length < MAX_KEPT_INSTANCES) this.idle.push(core);
  }
}
