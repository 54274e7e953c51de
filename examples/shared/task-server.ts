// The worker's side of task-client.ts.
import { messageOf } from './format.js';

/** Gets no fraction while the share that is done is unknown. */
export type OnProgress = (fraction?: number) => void;
export type TaskList = Record<string, (input: never, onProgress: OnProgress) => unknown>;
export type Reply = { fraction: number | undefined } | { failure: string } | { output: never };

export function serveTasks(tasks: TaskList): void {
  onmessage = async ({ data }: MessageEvent<{ name: string; input: never }>) => {
    const onProgress: OnProgress = (fraction) => postMessage({ fraction });
    try {
      postMessage({ output: await tasks[data.name](data.input, onProgress) });
    } catch (error) {
      postMessage({ failure: messageOf(error) });
    }
  };
}
