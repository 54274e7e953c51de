// The functions of the `lite` entry.
import createCore from 'embedded:lite-glue';
import { liteOffer, type LiteTable } from '../../functions/lite-offer.js';
import type { InitOptions } from '../../types/init.js';
import { instantiate } from '../core/instantiate.js';
import { liteModule, standIn } from '../core/lite-module.js';
import { type ByName, onThisThread } from './caller.js';
import { readyCore } from './init.js';
import { run, runner } from './lite-runner.js';

export const synchronous: ByName<LiteTable> = /* @__PURE__ */ onThisThread(
  /* @__PURE__ */ liteOffer('communities-wasm'),
  run,
);

/**
 * Optional. With a `module` from `communities-wasm/lite/core.wasm`, the `lite` entries and the
 * drop-in use that precompiled core, for hosts that forbid compiling WebAssembly from bytes. Without
 * it, the core is compiled now instead of in the first call.
 */
export function init(options?: InitOptions): void {
  if (options === undefined && standIn()) return;
  readyCore(options, liteModule, (module) => (runner.idle = [instantiate(createCore, module)]));
}
