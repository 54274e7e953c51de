// The page's own workers. The library has a worker of its own.
import { taskRunner } from '../../../shared/task-client.js';
import type { Tasks } from './worker.js';
import TaskWorker from './worker.js?worker&inline';

export const runTask = taskRunner<Tasks>(() => new TaskWorker());
