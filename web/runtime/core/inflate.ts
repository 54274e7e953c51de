// Unpacks a core that the package holds as text, with the module made from bindings/inflate.
// Holding it deflated saves 38 KB of each download, over a quarter. That module unpacks it in 5 ms,
// where a library in JavaScript takes 16, and DecompressionStream cannot serve a synchronous call.

interface Decoders {
  Uint8Array: { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  Buffer?: { from(text: string, encoding: 'base64'): Uint8Array<ArrayBuffer> };
}

interface NodeGlobals {
  process?: {
    getBuiltinModule?: (
      name: 'zlib',
    ) =>
      | { inflateRawSync?: (bytes: Uint8Array, options: object) => Uint8Array<ArrayBuffer> }
      | undefined;
  };
}

/** `size` bytes, in their raw DEFLATE form. */
export interface Deflated {
  size: number;
  /** The module that unpacks them. Beside them it gzips better than among the code. */
  inflater: string;
  base64: string;
}

interface Inflater {
  memory: WebAssembly.Memory;
  inflate: (input: number, output: number) => void;
}

const PAGE_BYTES = 2 ** 16;

function decode(text: string): Uint8Array<ArrayBuffer> {
  // Read from globalThis, so that no bundler adds a polyfill for Buffer.
  const native = globalThis as unknown as Decoders;
  const decoded = native.Uint8Array.fromBase64?.(text) ?? native.Buffer?.from(text, 'base64');
  if (decoded) return decoded;
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function inflateWith({ exports }: WebAssembly.Instance, { size, base64 }: Deflated): BufferSource {
  const wasm = exports as unknown as Inflater;
  const deflated = decode(base64);
  const input = wasm.memory.grow(Math.ceil((deflated.length + size) / PAGE_BYTES)) * PAGE_BYTES;
  const output = input + deflated.length;
  new Uint8Array(wasm.memory.buffer).set(deflated, input);
  wasm.inflate(input, output);
  return new Uint8Array(wasm.memory.buffer, output, size);
}

/** Node has a native inflater, which saves compiling one. */
function inflateInNode({ size, base64 }: Deflated): BufferSource | undefined {
  const zlib = (globalThis as NodeGlobals).process?.getBuiltinModule?.('zlib');
  return zlib?.inflateRawSync?.(decode(base64), { chunkSize: size + 1 });
}

export function inflate(deflated: Deflated): BufferSource {
  return (
    inflateInNode(deflated) ??
    inflateWith(
      new WebAssembly.Instance(new WebAssembly.Module(decode(deflated.inflater))),
      deflated,
    )
  );
}

/** As `inflate`, but in a later task: the caller's may already be long with copying a graph. */
export async function inflateLater(deflated: Deflated): Promise<BufferSource> {
  return (
    inflateInNode(deflated) ??
    inflateWith((await WebAssembly.instantiate(decode(deflated.inflater))).instance, deflated)
  );
}
