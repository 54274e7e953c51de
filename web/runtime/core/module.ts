import packed from 'embedded:wasm';
import { LazyModule } from './lazy-module.js';

/** The full single-threaded core, shared by every entry and every worker. */
export const coreModule = /* @__PURE__ */ new LazyModule(packed, 'communities-wasm');
