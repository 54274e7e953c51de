// Starts a script as a Web Worker or as a Node worker thread, behind one interface.
import type { Worker as NodeWorker } from 'node:worker_threads';

/** A classic script, as text or by its address. */
export type Script = { source: string } | { url: string };

export interface Thread {
  post(message: unknown, transfer: Transferable[]): void;
  /** Whether the thread stops a Node process from exiting. */
  keepAlive(alive: boolean): void;
  stop(): void;
}

export interface ThreadEvents {
  message(data: unknown): void;
  /** The thread failed to load, threw, or ended. */
  error(reason: string): void;
}

interface Host {
  Worker?: unknown;
  process?: { getBuiltinModule?: (name: string) => { Worker: typeof NodeWorker } };
}

/** Gives a Node thread the two globals through which a Web Worker talks. */
const NODE_PRELUDE = `
const { parentPort, workerData } = require('worker_threads');
globalThis.postMessage = parentPort.postMessage.bind(parentPort);
globalThis.addEventListener = parentPort.addEventListener.bind(parentPort);
`;
const NODE_LOADER = `
require('vm').runInThisContext(
  require('fs').readFileSync(/^file:/.test(workerData) ? new URL(workerData) : workerData, 'utf8'),
);`;

let nodeWorker: typeof NodeWorker | undefined;

export function useNodeWorker(constructor: typeof NodeWorker): void {
  nodeWorker = constructor;
}

function spawnInNode(Worker: typeof NodeWorker, script: Script, events: ThreadEvents): Thread {
  const code = NODE_PRELUDE + ('source' in script ? `{${script.source}\n}` : NODE_LOADER);
  const workerData = 'url' in script ? script.url : undefined;
  // Inherited flags such as --input-type=module, also in NODE_OPTIONS, would change how it is read.
  const worker = new Worker(code, { eval: true, execArgv: [], env: {}, workerData });
  worker.on('message', (data) => {
    events.message(data);
  });
  for (const name of ['error', 'messageerror']) {
    worker.on(name, (error) => {
      events.error(String(error));
    });
  }
  worker.on('exit', (code) => {
    events.error(`it exited with code ${String(code)}`);
  });
  return {
    post(message, transfer) {
      worker.postMessage(message, transfer as ArrayBuffer[]);
    },
    keepAlive(alive) {
      if (alive) worker.ref();
      else worker.unref();
    },
    stop: () => void worker.terminate(),
  };
}

/** One Blob for each script, however often its worker restarts. */
const blobUrls = new Map<string, string>();

function urlOf(script: Script): string {
  if ('url' in script) return script.url;
  const url =
    blobUrls.get(script.source) ??
    URL.createObjectURL(new Blob([script.source], { type: 'text/javascript' }));
  blobUrls.set(script.source, url);
  return url;
}

function spawnInBrowser(script: Script, events: ThreadEvents): Thread {
  const worker = new Worker(urlOf(script), { name: 'communities-wasm' });
  worker.onmessage = ({ data }) => {
    events.message(data);
  };
  worker.onmessageerror = () => {
    events.error('a message from it could not be read');
  };
  worker.onerror = (event) => {
    event.preventDefault();
    // A script that is blocked or missing gives an event without a message.
    events.error(event.message || 'its script was blocked or not found');
  };
  return {
    post(message, transfer) {
      worker.postMessage(message, transfer);
    },
    keepAlive: () => undefined,
    stop() {
      worker.terminate();
    },
  };
}

export const scriptAt = (url: string | URL | undefined, source: string): Script =>
  url === undefined ? { source } : { url: String(url) };

export function spawn(script: Script, events: ThreadEvents): Thread {
  const host = globalThis as unknown as Host;
  // Test runners that imitate a browser load the browser's entry into Node.
  if (!host.Worker) nodeWorker ??= host.process?.getBuiltinModule?.('worker_threads').Worker;
  return nodeWorker ? spawnInNode(nodeWorker, script, events) : spawnInBrowser(script, events);
}
