import packed from 'embedded:live-wasm';
import { LazyModule } from '../runtime/core/lazy-module.js';

export const liveModule = /* @__PURE__ */ new LazyModule(packed, 'communities-wasm/live');
