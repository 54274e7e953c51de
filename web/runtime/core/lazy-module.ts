import { CommunityError, isOutOfMemory, messageOf, outOfMemory } from '../../errors.js';
import { type Deflated, inflate, inflateLater } from './inflate.js';

function cannotCompile(cause: unknown, entry: string): CommunityError {
  if (isOutOfMemory(cause)) return outOfMemory(cause);
  return new CommunityError(
    'WASM_FAILED',
    `The WebAssembly core could not be compiled (${messageOf(cause)}). It needs WebAssembly with ` +
      'SIMD and, unless it is the small core, exceptions; and under a Content-Security-Policy, ' +
      `script-src 'wasm-unsafe-eval'. Where compiling is forbidden, pass '${entry}/core.wasm' to ` +
      `init({ module }) of '${entry}'.`,
    { cause },
  );
}

/** A core that is compiled once, on first use. A failure is not kept. */
export class LazyModule {
  private compiled: WebAssembly.Module | undefined;
  private compiling: Promise<WebAssembly.Module> | undefined;

  /** `entry` is the one whose `init` takes this core. */
  constructor(
    private readonly packed: Deflated,
    readonly entry: string,
  ) {}

  get isCompiled(): boolean {
    return this.compiled !== undefined;
  }

  set(module: WebAssembly.Module): void {
    this.compiled = module;
  }

  get(): WebAssembly.Module {
    try {
      return (this.compiled ??= new WebAssembly.Module(inflate(this.packed)));
    } catch (error) {
      throw cannotCompile(error, this.entry);
    }
  }

  /** As `get`, without blocking the thread. */
  async load(): Promise<WebAssembly.Module> {
    try {
      return (this.compiled ??= await (this.compiling ??= this.compile()));
    } catch (error) {
      throw cannotCompile(error, this.entry);
    } finally {
      this.compiling = undefined;
    }
  }

  private async compile(): Promise<WebAssembly.Module> {
    return WebAssembly.compile(await inflateLater(this.packed));
  }
}
