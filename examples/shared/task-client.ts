// Runs a page's own heavy work in workers, whose script calls `serveTasks`.
import type { OnProgress, Reply, TaskList } from './task-server.js';

export type RunTask<Tasks extends TaskList> = <Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
  signal?: AbortSignal,
  onProgress?: OnProgress,
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

/** Aborting ends the task's worker, since a busy worker hears no message. */
export function taskRunner<Tasks extends TaskList>(startWorker: () => Worker): RunTask<Tasks> {
  const idleWorkers: Worker[] = [];
  return (name, input, signal, onProgress) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const worker = idleWorkers.pop() ?? startWorker();
      const fail = (message: string): void => {
        signal?.removeEventListener('abort', abort);
        worker.terminate();
        reject(new Error(message));
      };
      const abort = (): void => fail('Cancelled.');
      worker.postMessage({ name, input });
      signal?.addEventListener('abort', abort);
      worker.onerror = ({ message }) => fail(message || 'The worker stopped.');
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (signal?.aborted) return;
        if ('fraction' in data) onProgress?.(data.fraction);
        else if ('failure' in data) fail(data.failure);
        else {
          signal?.removeEventListener('abort', abort);
          idleWorkers.push(worker);
          resolve(data.output);
        }
      };
    });
}
