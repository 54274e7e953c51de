// Runs the computing functions on the caller's own thread.
import createCore from 'embedded:glue';
import { typeName } from '../check/messages.js';
import { checkOptions, rule } from '../check/options.js';
import { CommunityError, messageOf } from '../errors.js';
import { type Call, callChecker } from '../functions/call.js';
import { fullOffer } from '../functions/full-offer.js';
import type { Signature } from '../functions/operation.js';
import type { FunctionName, Table } from '../functions/table.js';
import { instantiate } from './core/instantiate.js';
import { coreModule } from './core/module.js';
import { Runner } from './core/runner.js';
import { IdleTimer } from './idle-timer.js';

export type Synchronous<Name extends FunctionName> = Signature<Table[Name], unknown, false>;

export interface InitOptions {
  /** A `WebAssembly.Module` compiled from `communities-wasm/core.wasm`. */
  module?: object;
}

const runner = /* @__PURE__ */ new Runner(() => instantiate(createCore, coreModule.get()));
const idleTimer = /* @__PURE__ */ new IdleTimer(() => {
  runner.dropLarge();
});

export function synchronous<Name extends FunctionName>(name: Name): Synchronous<Name> {
  let check: ((args: unknown[]) => Call) | undefined;
  return ((...args: unknown[]) => {
    const { request, onProgress } = (check ??= callChecker(fullOffer, name))(args);
    try {
      return runner.run(fullOffer.functions[name], request, onProgress);
    } finally {
      if (runner.holdsLarge) idleTimer.restart();
    }
  }) as Synchronous<Name>;
}

/**
 * Optional. With `module`, all entries use that precompiled core, for hosts that forbid compiling
 * WebAssembly from bytes. Without it, the core is compiled now instead of in the first call.
 */
export function init(options?: InitOptions): void {
  const { module } = checkOptions<InitOptions>('init', options, {
    module: rule('a WebAssembly.Module', (value) => typeName(value) === 'WebAssembly.Module'),
  });
  if (!module) {
    coreModule.get();
    return;
  }
  try {
    runner.idle = [instantiate(createCore, module)];
  } catch (cause) {
    throw new CommunityError(
      'INVALID_OPTION',
      `module must be compiled from this release's communities-wasm/core.wasm (${messageOf(cause)}).`,
      { cause },
    );
  }
  coreModule.set(module);
}
