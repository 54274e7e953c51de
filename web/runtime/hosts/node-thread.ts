// Starts a script as a Node worker thread.
import type * as WorkerThreads from 'node:worker_threads';
import type { Script, Thread, ThreadEvents } from './host.js';

export type NodeThreads = Pick<typeof WorkerThreads, 'Worker' | 'MessageChannel'>;

/** Gives a Node thread the two globals through which a Web Worker talks. */
const PRELUDE = `
const { parentPort, workerData } = require('worker_threads');
globalThis.postMessage = parentPort.postMessage.bind(parentPort);
globalThis.addEventListener = parentPort.addEventListener.bind(parentPort);
`;
const LOADER = `
require('vm').runInThisContext(
  require('fs').readFileSync(/^file:/.test(workerData) ? new URL(workerData) : workerData, 'utf8'),
);`;

export function spawnNodeThread(node: NodeThreads, script: Script, events: ThreadEvents): Thread {
  const code = PRELUDE + ('source' in script ? `{${script.source}\n}` : LOADER);
  const workerData = 'url' in script ? script.url : undefined;
  // Inherited flags such as --input-type=module, also in NODE_OPTIONS, would change how it is read.
  const worker = new node.Worker(code, { eval: true, execArgv: [], env: {}, workerData });
  worker.on('message', (data) => {
    events.message(data);
  });
  for (const name of ['error', 'messageerror']) {
    worker.on(name, (error) => {
      events.error(error);
    });
  }
  worker.on('exit', (code) => {
    events.error(new Error(`it exited with code ${String(code)}`));
  });
  return {
    post(message, transfer) {
      worker.postMessage(message, transfer as ArrayBuffer[]);
    },
    newChannel: () => new node.MessageChannel() as unknown as MessageChannel,
    keepAlive(alive) {
      if (alive) worker.ref();
      else worker.unref();
    },
    stop: () => void worker.terminate(),
  };
}
