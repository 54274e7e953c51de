// The script of the workers that client.ts starts.
import { listColumns } from '../../../shared/reading/tasks.js';
import { serveTasks } from '../../../shared/task-server.js';
import { inheritColours } from './colours.js';
import { readFile, writeFile } from './files.js';
import { layOut } from './layout.js';
import { buildScene } from './scene.js';

const tasks = { buildScene, inheritColours, layOut, listColumns, readFile, writeFile };

export type Tasks = typeof tasks;

serveTasks(tasks);
