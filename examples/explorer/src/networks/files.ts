import type { Job } from '../../../shared/jobs.js';
import { blame, type Reading } from '../../../shared/reading/reading.js';
import { runTask } from '../tasks/client.js';
import type { Network } from './network.js';

export async function openFile(reading: Reading, { signal, report }: Job): Promise<Network> {
  const title = reading.file.name;
  const onProgress = (fraction?: number): void => report(`Reading ${title}`, fraction);
  const contents = await runTask('readFile', reading, signal, onProgress).catch(blame(reading));
  return { ...contents, title, credit: 'Your file, read in this tab.', reading };
}
