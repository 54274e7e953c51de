// The script of the workers that steps.ts starts.
import { listColumns } from '../../shared/reading/tasks.js';
import { serveTasks } from '../../shared/task-server.js';
import { findCommunities } from './communities.js';
import { readSlices, writeCsv } from './files.js';
import { surveyTimes } from './periods.js';

const tasks = { findCommunities, listColumns, readSlices, surveyTimes, writeCsv };

export type Tasks = typeof tasks;

serveTasks(tasks);
