import { typeName } from '../../check/messages.js';
import { checkOptions, rule } from '../../check/options.js';

interface Options {
  workerUrl?: string | URL;
  threads?: number;
}

/** The options of either entry's `createWorker`. */
export function checkWorkerOptions(options: unknown): Options {
  return checkOptions<Options>('createWorker', options, {
    workerUrl: rule('a URL or a string', (url) => ['URL', 'String'].includes(typeName(url))),
    threads: rule('a whole number from 1', (count) => Number.isInteger(count) && Number(count) > 0),
  });
}
