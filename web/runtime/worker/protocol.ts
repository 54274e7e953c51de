// The messages between a client and its worker. A worker has one job at a time, so none needs an id.
import type { ErrorCode } from '../../errors.js';
import type { Progress } from '../../types/index.js';

/** The name under which the package ships a worker's script. */
export type ScriptName = 'worker-script.js' | 'threads-script.js' | 'live-script.js';

export type CoreName = 'full' | 'lite' | 'live';

export type ToWorker =
  | { type: 'module'; module: object; core: CoreName }
  | { type: 'job'; name: string; request: unknown; reportsProgress: boolean };

/** A worker's core after a job. Only the worker's end frees a large one's memory for certain. */
export type CoreState = 'small' | 'large' | 'lost';

export type FromWorker =
  | { type: 'ready'; build: string; script: ScriptName }
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; output: unknown; spares: ArrayBuffer[]; core: CoreState }
  | { type: 'failure'; code: ErrorCode; message: string; core: CoreState };
