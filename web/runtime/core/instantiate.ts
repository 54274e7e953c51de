import createCore from 'embedded:glue';
import type { Core } from '../../../bindings/core.js';

type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/** Runs an Emscripten factory on a compiled module. `core` is whole once `started` resolves. */
export function startGlue(
  factory: typeof createCore,
  module: WebAssembly.Module,
  settings?: object,
): { core: Partial<Core>; started: Promise<unknown> } {
  const errors: unknown[] = [];
  const core: Partial<Core> & Record<string, unknown> = {
    ...settings,
    instantiateWasm(imports: WebAssembly.Imports, receive: Receiver): object {
      // The glue would only log an error that is thrown here.
      try {
        const instance = new WebAssembly.Instance(module, imports);
        receive(instance, module);
        return instance.exports;
      } catch (error) {
        errors.push(error);
        return {};
      }
    },
  };
  const started = factory(core);
  if (errors.length > 0) {
    // Only on failure: a handler's microtask would hold the core's memory until the caller yields,
    // so a loop of large calls would keep every instance that it dropped.
    started.catch(() => undefined);
    throw errors[0];
  }
  return { core, started };
}

/** Starts a core with a memory of its own, synchronously. */
export function instantiate(module: WebAssembly.Module): Core {
  const { core } = startGlue(createCore, module);
  if (!core.findCommunities) throw new Error('the module did not register its functions');
  return core as Core;
}
