import { CommunityError, isOutOfMemory, messageOf, outOfMemory } from '../../errors.js';
import { type Deflated, inflate, inflateLater } from './inflate.js';

function cannotCompile(cause: unknown, file: string): CommunityError {
  if (isOutOfMemory(cause)) return outOfMemory(cause);
  return new CommunityError(
    'WASM_FAILED',
    `The WebAssembly core could not be compiled (${messageOf(cause)}). It needs WebAssembly with ` +
      "SIMD and exceptions, and under a Content-Security-Policy, script-src 'wasm-unsafe-eval'. " +
      `Where compiling is forbidden, pass 'communities-wasm/${file}' to init({ module }).`,
    { cause },
  );
}

/** A core that is compiled once, on first use. A failure is not kept. */
export class LazyModule {
  private compiled: WebAssembly.Module | undefined;
  private compiling: Promise<WebAssembly.Module> | undefined;

  /** `file` is the path under which the package exports the core for `init`. */
  constructor(
    private readonly packed: Deflated,
    readonly file: string,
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
      throw cannotCompile(error, this.file);
    }
  }

  /** As `get`, without blocking the thread. */
  async load(): Promise<WebAssembly.Module> {
    try {
      return (this.compiled ??= await (this.compiling ??= this.compile()));
    } catch (error) {
      throw cannotCompile(error, this.file);
    } finally {
      this.compiling = undefined;
    }
  }

  private async compile(): Promise<WebAssembly.Module> {
    return WebAssembly.compile(await inflateLater(this.packed));
  }
}
