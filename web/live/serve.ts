// The worker's side of a live graph.
import build from 'embedded:build';
import type { LiveCore } from '../../bindings/live.js';
import { CommunityError } from '../errors.js';
import type { FromWorker } from '../runtime/worker/protocol.js';
import { listen, send } from '../runtime/worker/port.js';
import type { Start } from './check-start.js';
import type { CheckedUpdate } from './check-update.js';
import { LiveEngine } from './engine.js';

function jobsOn(startCore: () => LiveCore) {
  let engine: LiveEngine | undefined;
  const started = (): LiveEngine => engine as LiveEngine;
  const jobs = {
    start: (start: Start) => Uint32Array.from((engine = new LiveEngine(startCore, start)).labels),
    update: (update: CheckedUpdate) => started().update(update),
    setResolution: (resolution: number) => started().setResolution(resolution),
    result: () => started().result(),
    graph: () => started().graph(),
  };
  return { jobs, isLost: () => engine?.isLost ?? true };
}

export type LiveJobs = ReturnType<typeof jobsOn>['jobs'];

export function serveLive(startCore: (module: object) => LiveCore): void {
  let module: object;
  const { jobs, isLost } = jobsOn(() => startCore(module));
  const answer = (name: string, request: unknown): FromWorker => {
    try {
      const output = jobs[name as keyof LiveJobs](request as never);
      return { type: 'result', output, spares: [], core: 'small' };
    } catch (error) {
      if (!(error instanceof CommunityError)) throw error;
      const code = error.code === 'WASM_FAILED' ? 'WORKER_FAILED' : error.code;
      return { type: 'failure', code, message: error.message, core: isLost() ? 'lost' : 'small' };
    }
  };
  listen((message) => {
    if (message.type === 'module') {
      module = message.module;
      send({ type: 'ready', build, script: 'live-script.js' });
    } else {
      send(answer(message.name, message.request));
    }
  });
}
