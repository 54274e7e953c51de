// The worker's side of the protocol.
import build from 'embedded:build';
import { CommunityError } from '../../errors.js';
import type { FunctionRow } from '../../functions/operation.js';
import type { Progress } from '../../types/index.js';
import type { Runner } from '../core/runner.js';
import { sparesOf } from './buffers.js';
import { listen, send } from './port.js';
import type { CoreName, CoreState, FromWorker, ScriptName, ToWorker } from './protocol.js';

/** About one report a frame: a page can show no more. */
const PROGRESS_INTERVAL_MS = 16;

/** Thins out the reports within a phase. A phase's first one and `done` always go through. */
function throttledProgress(): (progress: Progress) => void {
  let lastPhase = '';
  let lastTime = 0;
  return (progress) => {
    const now = performance.now();
    const isNews = progress.phase !== lastPhase || progress.phase === 'done';
    if (!isNews && now - lastTime < PROGRESS_INTERVAL_MS) return;
    lastPhase = progress.phase;
    lastTime = now;
    send({ type: 'progress', progress });
  };
}

function stateOf(runner: Runner): CoreState {
  if (runner.idle.length === 0) return 'lost';
  return runner.holdsLarge ? 'large' : 'small';
}

function runJob(
  runner: Runner,
  row: FunctionRow,
  job: Extract<ToWorker, { type: 'job' }>,
): FromWorker {
  try {
    // Always a listener: JavaScriptCore can end a worker only where wasm calls out to JavaScript.
    const onProgress = job.reportsProgress ? throttledProgress() : () => undefined;
    const output = runner.run(row, job.request, onProgress);
    return { type: 'result', output, spares: sparesOf(job.request, output), core: stateOf(runner) };
  } catch (error) {
    if (!(error instanceof CommunityError)) throw error;
    const code = error.code === 'WASM_FAILED' ? 'WORKER_FAILED' : error.code;
    return { type: 'failure', code, message: error.message, core: stateOf(runner) };
  }
}

/** A rejection would go unheard, whereas the client hears of an uncaught error. */
function crash(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

/** Answers the client from now on. `prepare` gives the runner for the client's module. */
export function serve(
  script: ScriptName,
  functions: Record<string, FunctionRow>,
  prepare: (module: object, core: CoreName) => Promise<Runner>,
): void {
  let runner: Runner;
  listen((data) => {
    if (data.type === 'module') {
      prepare(data.module, data.core).then((prepared) => {
        runner = prepared;
        send({ type: 'ready', build, script });
      }, crash);
    } else if (data.type === 'job') {
      send(runJob(runner, functions[data.name], data));
    }
  });
}
