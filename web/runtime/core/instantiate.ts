import type createCore from 'embedded:glue';
import type { Core } from '../../../bindings/core.js';

type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/**
 * Starts a core synchronously, and checks that it has the function `mark`. Only the threads core is
 * given its memory.
 */
export function instantiate<Kind = Core>(
  factory: typeof createCore,
  module: WebAssembly.Module,
  mark: keyof Kind | 'findCommunities' = 'findCommunities',
  wasmMemory?: WebAssembly.Memory,
): Kind {
  const errors: unknown[] = [];
  const core: Record<PropertyKey, unknown> = {
    ...(wasmMemory && { wasmMemory }),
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
  if (!core[mark]) throw new Error('the module did not register its functions');
  return core as Kind;
}
