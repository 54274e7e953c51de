// Opens the user's file, inside one of the page's workers.
import { type FileColumns, openColumns, type OpenLayerOptions } from 'communities-wasm/io';
import type { OnProgress } from '../task-server.js';
import type { Reading } from './reading.js';

export async function openWith<Output>(
  open: (file: File, options: OpenLayerOptions) => Promise<Output>,
  { file, options }: Reading,
  onProgress: OnProgress,
): Promise<Output> {
  try {
    return await open(file, {
      ...options,
      // The phase `read` is one step, so a bar with a value would stand still through it.
      onProgress: ({ phase, fraction }) => onProgress(phase === 'read' ? undefined : fraction),
    });
  } catch (error) {
    // The message starts with the name, which the page gives in its own words.
    if (error instanceof Error)
      error.message = error.message.replace(`${file.name}: `, '').replace(`${file.name}, `, 'In ');
    throw error;
  }
}

export const listColumns = (reading: Reading, onProgress: OnProgress): Promise<FileColumns> =>
  openWith(openColumns, reading, onProgress);
