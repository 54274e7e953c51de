// The small core on the caller's own thread.
import createCore from 'embedded:lite-glue';
import { liteOffer, type LiteTable } from '../../functions/lite-offer.js';
import { instantiate } from '../core/instantiate.js';
import { liteModule, standIn } from '../core/lite-module.js';
import { Runner } from '../core/runner.js';
import { type ByName, onThisThread } from './caller.js';
import { type InitOptions, readyCore } from './init.js';

const runner = /* @__PURE__ */ new Runner(
  () => standIn()?.start() ?? instantiate(createCore, liteModule.get()),
);

export const synchronous: ByName<LiteTable> = /* @__PURE__ */ onThisThread(
  /* @__PURE__ */ liteOffer('communities-wasm'),
  runner,
);

/**
 * Optional. With a `module` from `communities-wasm/lite/core.wasm`, the `lite` entries and the
 * drop-in use that precompiled core, for hosts that forbid compiling WebAssembly from bytes. Without
 * it, the core is compiled now instead of in the first call.
 */
export function init(options?: InitOptions): void {
  readyCore(options, liteModule, createCore, runner);
}
