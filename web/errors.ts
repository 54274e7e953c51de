/** `WASM_FAILED` means that the WebAssembly core could not be compiled here, or crashed. */
export type ErrorCode =
  | 'INVALID_GRAPH'
  | 'INVALID_OPTION'
  | 'TOO_LARGE'
  | 'OUT_OF_MEMORY'
  | 'PARSE_ERROR'
  | 'WORKER_FAILED'
  | 'WASM_FAILED';

// A program may load this class twice, as ESM and as CommonJS; a registered symbol unites the two.
const BRAND = Symbol.for('communities-wasm.CommunityError');

/** Every failure of the library. The next call works after any of them. */
export class CommunityError extends Error {
  override readonly name = 'CommunityError';
  /** The kind of failure. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== CommunityError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** By shape, since an error may come from another realm. */
export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' ? message : String(error);
}

/** Engines report a failed allocation only by an error's wording. */
export function isOutOfMemory(error: unknown): boolean {
  return /out of (\w+ )?memory|\balloca(ted?|tion)\b|\bOOM\b|enlarge memory/i.test(
    messageOf(error),
  );
}

export function outOfMemory(cause: unknown): CommunityError {
  const message = `There is not enough memory for this call (${messageOf(cause)}).`;
  return new CommunityError('OUT_OF_MEMORY', message, { cause });
}
