import { typeName } from '../../check/messages.js';
import { checkOptions, rule } from '../../check/options.js';
import { CommunityError, messageOf } from '../../errors.js';
import type { InitOptions } from '../../types/init.js';
import type { LazyModule } from '../core/lazy-module.js';

/** Compiles a core now, or takes the caller's module in its place, once that has started. */
export function readyCore(
  options: unknown,
  core: LazyModule,
  start: (module: WebAssembly.Module) => unknown,
): void {
  const { module } = checkOptions<InitOptions>('init', options, {
    module: rule('a WebAssembly.Module', (value) => typeName(value) === 'WebAssembly.Module'),
  });
  if (!module) {
    core.get();
    return;
  }
  try {
    start(module);
  } catch (cause) {
    throw new CommunityError(
      'INVALID_OPTION',
      `module must be compiled from this release's ${core.entry}/core.wasm (${messageOf(cause)}).`,
      { cause },
    );
  }
  core.set(module);
}
