/** In pages of 64 KiB, as bindings/CMakeLists.txt links the core. */
const PAGES = { initial: 16, maximum: 65_536 };

/** Throws if the host cannot reserve the maximum, which a shared memory needs at once. */
export const newSharedMemory = (): WebAssembly.Memory =>
  new WebAssembly.Memory({ ...PAGES, shared: true });

/** A page without isolation may make a shared memory, but may not send it to a worker. */
export const canPostSharedMemory = (): boolean =>
  globalThis.crossOriginIsolated !== false && typeof SharedArrayBuffer === 'function';
