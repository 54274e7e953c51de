// How a worker's script talks to its client.
import { buffersOf } from './buffers.js';
import type { FromWorker, ToWorker } from './protocol.js';

export function send(message: FromWorker): void {
  const transfer =
    message.type === 'result' ? [...buffersOf(message.output), ...message.spares] : [];
  postMessage(message, { transfer });
}

export function listen(receive: (message: ToWorker) => void): void {
  addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
    receive(data);
  });
  // Rethrown, so that the client hears of it as it does of any crash.
  addEventListener('messageerror', () => {
    throw new Error('a message to it could not be read');
  });
}
