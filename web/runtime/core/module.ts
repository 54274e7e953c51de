// The compiled core: made on first use, then shared by every entry and every worker.
import deflated from 'embedded:wasm';
import { CommunityError, messageOf } from '../../errors.js';
import { inflate, inflateLater } from './inflate.js';

let compiled: WebAssembly.Module | undefined;

function cannotCompile(cause: unknown): CommunityError {
  return new CommunityError(
    'WASM_FAILED',
    `The WebAssembly core could not be compiled (${messageOf(cause)}). It needs WebAssembly with ` +
      "SIMD and exceptions, and under a Content-Security-Policy, script-src 'wasm-unsafe-eval'. " +
      "Where compiling is forbidden, pass 'communities-wasm/core.wasm' to init({ module }).",
    { cause },
  );
}

export function setModule(module: WebAssembly.Module): void {
  compiled = module;
}

export function getModule(): WebAssembly.Module {
  try {
    return (compiled ??= new WebAssembly.Module(inflate(deflated)));
  } catch (error) {
    throw cannotCompile(error);
  }
}

/** As `getModule`, without blocking the thread. */
export async function loadModule(): Promise<WebAssembly.Module> {
  try {
    return (compiled ??= await WebAssembly.compile(await inflateLater(deflated)));
  } catch (error) {
    throw cannotCompile(error);
  }
}
