// The script of the workers that client.ts starts.
import { inheritColours } from './colours.js';
import { readFile, writeFile } from './files.js';
import { layOut } from './layout.js';
import { buildScene } from './scene.js';

const tasks = { buildScene, inheritColours, layOut, readFile, writeFile };

export type Tasks = typeof tasks;
export type Reply<Name extends keyof Tasks> =
  { fraction: number } | { failure: string } | { output: Awaited<ReturnType<Tasks[Name]>> };

onmessage = async ({ data }: MessageEvent<{ name: keyof Tasks; input: never }>) => {
  const onProgress = (fraction: number): void => postMessage({ fraction });
  try {
    postMessage({ output: await tasks[data.name](data.input, onProgress) });
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
