import { runTask } from '../tasks/client.js';
import { messageOf } from '../../../shared/format.js';
import type { Network, Reading } from './network.js';

/** Keeps the file, so that the user can try it with other options. */
export class ReadFailure extends Error {
  constructor(
    readonly reading: Reading,
    cause: unknown,
  ) {
    super(`Could not read ${reading.file.name}. ${messageOf(cause)}`);
  }
}

export async function openFile(reading: Reading, signal: AbortSignal): Promise<Network> {
  try {
    const contents = await runTask('readFile', reading, signal);
    const credit = 'Your file, read in this tab.';
    return { ...contents, title: reading.file.name, credit, reading };
  } catch (error) {
    throw new ReadFailure(reading, error);
  }
}
