// The main entry's `init` serves all entries. It leaves the full core here, so that those on the
// small core can use it without importing it.
import type { Core } from '../../../bindings/core.js';
import type { LazyModule } from './lazy-module.js';

export interface FullCore {
  module: LazyModule;
  start: () => Core;
  /** The source of a worker that can run it. */
  workerScript: string;
}

export const initialised: { core?: FullCore } = {};
