// From a file to a timeline. Each step runs in a worker, and changes nothing on the page.
import type { Job } from '../shared/jobs.js';
import { rememberingColumns } from '../shared/reading/column-lists.js';
import { AS_WRITTEN, blame, type Reading, withOptions } from '../shared/reading/reading.js';
import { taskRunner } from '../shared/task-client.js';
import type { Survey } from './tasks/periods.js';
import type { Tasks } from './tasks/worker.js';
import TaskWorker from './tasks/worker.js?worker&inline';
import { guessTimeColumn, holdsMoments } from './time-column.js';
import type { Linking, Log, Timeline } from './timeline.js';

const runTask = taskRunner<Tasks>(() => new TaskWorker());

export const listColumns = rememberingColumns((reading, signal) =>
  runTask('listColumns', reading, signal),
);

const NO_SURVEY: Survey = { periods: [AS_WRITTEN], usual: AS_WRITTEN };

const differOnlyInPeriod = (a: Reading, b: Reading): boolean =>
  a.file === b.file &&
  JSON.stringify({ ...a.options, every: 0 }) === JSON.stringify({ ...b.options, every: 0 });

export async function openLog(asked: Reading, job: Job, shown?: Log): Promise<Log> {
  const { signal } = job;
  const onProgress = (fraction?: number): void =>
    job.report(`Reading ${asked.file.name}`, fraction);
  onProgress();
  const { columns } = await listColumns(asked, signal);
  const layer = asked.options.layer ?? guessTimeColumn(columns)?.key;
  const reading = withOptions(asked, { layer });
  const chosen = reading.options.every;

  async function survey(): Promise<Survey> {
    if (chosen !== undefined && shown && differOnlyInPeriod(reading, shown.reading))
      return { periods: shown.periods, usual: chosen };
    // The relations of Pajek and SIF are no times.
    if (columns.length === 0 && layer === undefined) return NO_SURVEY;
    const hasMoments = columns.some((column) => column.key === layer && holdsMoments(column));
    const surveying = runTask('surveyTimes', { reading, hasMoments }, signal, onProgress);
    // A period of the user's choice may cure what the survey fails on.
    return surveying.catch(chosen === undefined ? blame(reading) : () => NO_SURVEY);
  }

  const { periods, usual } = await survey();
  const every = chosen ?? usual;
  const cutting = runTask('readSlices', withOptions(reading, { every }), signal, onProgress);
  return { ...(await cutting.catch(blame(reading))), reading, columns, periods, every };
}

export async function cluster(log: Log, linking: Linking, job: Job): Promise<Timeline> {
  const onProgress = (fraction?: number): void => job.report('Finding communities', fraction);
  onProgress();
  const input = { ...linking, slices: log.slices, nodeCount: log.ids.length };
  return { ...(await runTask('findCommunities', input, job.signal, onProgress)), log, linking };
}

export function csvOf({ log: { ids, labels, slices }, memberships }: Timeline): Promise<Blob> {
  return runTask('writeCsv', { ids, labels, slices, memberships });
}
