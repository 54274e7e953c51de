// The compiled threads core: made on first use, then shared by every team.
import deflated from 'embedded:threads-wasm';
import { inflateLater } from '../core/inflate.js';

let compiled: WebAssembly.Module | undefined;

export async function loadThreadsModule(): Promise<WebAssembly.Module> {
  return (compiled ??= await WebAssembly.compile(await inflateLater(deflated)));
}
