// The messages between a client and its worker. A worker has one job at a time, so none needs an id.
import type { ErrorCode } from '../../errors.js';
import type { FunctionName } from '../../functions/lookup.js';
import type { Progress } from '../../types/index.js';

/** The name under which the package ships a worker's script. */
export type ScriptName = 'worker-script.js' | 'threads-script.js';

export type ToWorker =
  | { type: 'module'; module: object }
  | { type: 'job'; name: FunctionName; request: unknown; reportsProgress: boolean };

/** `spent` asks the client to end the worker, which frees a large memory at once. */
export type FromWorker =
  | { type: 'ready'; build: string; script: ScriptName }
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; output: unknown; spent: boolean }
  | { type: 'failure'; code: ErrorCode; message: string; spent: boolean };
