import packed from 'embedded:lite-wasm';
import { LazyModule } from './lazy-module.js';
import { type FullCore, initialised } from './initialised.js';

export const liteModule = /* @__PURE__ */ new LazyModule(packed, 'communities-wasm/lite');

/** The full core, if `init` has readied it and the small one would still have to be compiled. */
export const standIn = (): FullCore | undefined =>
  liteModule.isCompiled ? undefined : initialised.core;
