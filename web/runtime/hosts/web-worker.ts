// Starts a script as a Web Worker.
import type { Script, Thread, ThreadEvents } from './host.js';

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

/** A script that is blocked or missing gives an event without a message. */
function causeOf(event: ErrorEvent): Error {
  if (event.message) return new Error(event.message);
  return new DOMException('its script was blocked or not found', 'NetworkError');
}

export const hasWebWorkers = (): boolean => typeof Worker === 'function';

export function spawnWebWorker(script: Script, events: ThreadEvents): Thread {
  const worker = new Worker(urlOf(script), { name: 'communities-wasm' });
  worker.onmessage = ({ data }) => {
    events.message(data);
  };
  worker.onmessageerror = () => {
    events.error(new Error('a message from it could not be read'));
  };
  worker.onerror = (event) => {
    event.preventDefault();
    events.error(causeOf(event));
  };
  return {
    post(message, transfer) {
      worker.postMessage(message, transfer);
    },
    newChannel: () => new MessageChannel(),
    keepAlive: () => undefined,
    stop() {
      worker.terminate();
    },
  };
}
