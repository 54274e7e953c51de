// What the runtime offers to threads.

interface NodeHost {
  availableParallelism(): number;
  MessageChannel: new () => object;
}

/** The threads core's own limit, in pages of 64 KiB. A shared memory reserves it all at once. */
const MAXIMUM_PAGES = 65_536;

let node: NodeHost | undefined;
let sharesMemory: boolean | undefined;

/** Node 20 has no `navigator`, and test runners that imitate a browser hide its `MessageChannel`. */
export function useNodeHost(host: NodeHost): void {
  node = host;
}

export function coreCount(): number {
  const { navigator } = globalThis as { navigator?: Partial<Navigator> };
  return node?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}

export function newChannel(): MessageChannel {
  return new (node?.MessageChannel ?? MessageChannel)() as MessageChannel;
}

function trySharing(): boolean {
  // A page without isolation may make a shared memory, but may not send it to a worker.
  if (globalThis.crossOriginIsolated === false) return false;
  try {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: MAXIMUM_PAGES, shared: true });
    newChannel().port1.close();
    return memory.buffer instanceof SharedArrayBuffer;
  } catch {
    return false;
  }
}

export function canShareMemory(): boolean {
  return (sharesMemory ??= trySharing());
}
