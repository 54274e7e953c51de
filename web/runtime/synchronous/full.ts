// The full core on the caller's own thread.
import createCore from 'embedded:glue';
import workerScript from 'embedded:worker-script';
import type { Core } from '../../../bindings/core.js';
import { fullOffer } from '../../functions/full-offer.js';
import type { Table } from '../../functions/table.js';
import type { InitOptions } from '../../types/init.js';
import { initialised } from '../core/initialised.js';
import { instantiate } from '../core/instantiate.js';
import { coreModule } from '../core/module.js';
import { Runner } from '../core/runner.js';
import { type ByName, onThisThread } from './caller.js';
import { readyCore } from './init.js';
import { releasing } from './releasing.js';

const start = (): Core => instantiate(createCore, coreModule.get());
const runner = /* @__PURE__ */ new Runner(start);

export const synchronous: ByName<Table> = /* @__PURE__ */ onThisThread(
  fullOffer,
  /* @__PURE__ */ releasing(runner),
);

/**
 * Optional. With a `module` from `communities-wasm/core.wasm`, all entries use that precompiled core,
 * for hosts that forbid compiling WebAssembly from bytes. Without it, the core is compiled now
 * instead of in the first call.
 */
export function init(options?: InitOptions): void {
  readyCore(options, coreModule, (module) => (runner.idle = [instantiate(createCore, module)]));
  initialised.core = { module: coreModule, start, workerScript };
}
