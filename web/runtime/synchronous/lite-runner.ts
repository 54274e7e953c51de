// The small core on the caller's own thread, for the `lite` entry and the drop-in.
import createCore from 'embedded:lite-glue';
import { instantiate } from '../core/instantiate.js';
import { liteModule, standIn } from '../core/lite-module.js';
import { Runner } from '../core/runner.js';
import { releasing } from './releasing.js';

export const runner = /* @__PURE__ */ new Runner(
  () => standIn()?.start() ?? instantiate(createCore, liteModule.get()),
);

export const run = /* @__PURE__ */ releasing(runner);
