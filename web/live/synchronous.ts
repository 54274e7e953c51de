// Live graphs on the caller's own thread.
import createCore from 'embedded:live-glue';
import type { LiveCore } from '../../bindings/live.js';
import { checkOptions } from '../check/options.js';
import { instantiate } from '../runtime/core/instantiate.js';
import { readyCore } from '../runtime/synchronous/init.js';
import type { Graph } from '../types/index.js';
import type { InitOptions } from '../types/init.js';
import type { LiveGraph, LiveOptions, LiveUpdate } from '../types/live.js';
import { checkStart, liveRules } from './check-start.js';
import { checkResolution, checkUpdate } from './check-update.js';
import { liveModule } from './core.js';
import { LiveEngine } from './engine.js';
import { disposable, disposed } from './handle.js';

const startCore = (module = liveModule.get()): LiveCore =>
  instantiate<LiveCore>(createCore, module, 'update');

/**
 * Keeps a graph and its Leiden communities while the graph changes. An update costs about what it
 * touches, and communities keep their labels.
 *
 * @example
 * const live = createLive(graph);
 * const { ids, membership } = live.update({ addEdges: [['ann', 'bob']] });
 * @throws {CommunityError} If the graph or an option is invalid, or memory runs out.
 */
export function createLive(graph?: Graph, options?: LiveOptions): LiveGraph {
  const start = checkStart(graph, checkOptions('createLive', options, liveRules));
  return handleOf(new LiveEngine(startCore, start));
}

/** Apart from `createLive`, so that its closures do not hold the caller's graph. */
function handleOf(engine: LiveEngine | undefined): LiveGraph {
  const open = (): LiveEngine => {
    if (!engine) throw disposed();
    return engine;
  };
  return disposable({
    update: (update: LiveUpdate) => open().update(checkUpdate(update)).changes,
    setResolution: (resolution: number) =>
      open().setResolution(checkResolution(resolution)).changes,
    labelOf: (id: unknown) => engine?.labelOf(id),
    result: () => open().result(),
    graph: () => open().graph(),
    dispose() {
      engine = undefined;
    },
  });
}

/**
 * Optional. With a `module` from `communities-wasm/live/core.wasm`, both `live` entries use that
 * precompiled core, for hosts that forbid compiling WebAssembly from bytes. Without it, the core is
 * compiled now instead of in the first call.
 */
export function init(options?: InitOptions): void {
  readyCore(options, liveModule, startCore);
}
