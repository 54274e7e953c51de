// One worker's life: start, handshake, messages, end. After `close` it reports nothing more.
import build from 'embedded:build';
import type { CommunityError } from '../../errors.js';
import type { LazyModule } from '../core/lazy-module.js';
import type { Script, Spawn, Thread } from '../hosts/host.js';
import { buffersOf } from './buffers.js';
import { couldNotStart, crashed } from './failures.js';
import type { CoreName, FromWorker, ScriptName, ToWorker } from './protocol.js';
import { startWatchdog } from './watchdog.js';

/** What a worker runs. */
export interface Program {
  name: ScriptName;
  script: Script;
  core: CoreName;
  threads: number;
  spawn: Spawn;
  module: LazyModule;
  /** What to run from then on, if this cannot get the memory to start. */
  fallback?: Program;
}

export interface ConnectionEvents {
  message(message: FromWorker): void;
  /** The connection has closed itself. */
  failure(error: CommunityError): void;
}

/** A script that loads but is not ours never answers, so the wait has an end. */
const START_SECONDS = 30;

export class Connection {
  /** Whether the worker has started and can take jobs. */
  ready = false;
  private closed = false;
  private keepsAlive = true;
  private thread: Thread | undefined;
  private readonly stopWatchdog = startWatchdog(START_SECONDS, () => {
    this.fail(new Error(`no answer in ${String(START_SECONDS)} seconds`));
  });

  constructor(
    private readonly program: Program,
    private readonly events: ConnectionEvents,
  ) {
    this.start().catch((error: unknown) => {
      this.fail(error);
    });
  }

  post(message: ToWorker): void {
    try {
      this.thread?.post(message, message.type === 'job' ? buffersOf(message.request) : []);
    } catch (error) {
      this.fail(error);
    }
  }

  keepAlive(alive: boolean): void {
    this.keepsAlive = alive;
    this.thread?.keepAlive(alive);
  }

  close(): void {
    this.closed = true;
    this.stopWatchdog();
    this.thread?.stop();
    this.thread = undefined;
  }

  private async start(): Promise<void> {
    // In this order, the first call's task need not also start the worker.
    const module = await this.program.module.load();
    if (this.closed) return;
    this.thread = this.program.spawn(this.program.script, {
      message: (data) => {
        if (!this.closed) this.receive(data as FromWorker | undefined);
      },
      error: (cause) => {
        this.fail(cause);
      },
    });
    this.thread.keepAlive(this.keepsAlive);
    this.post({ type: 'module', module, core: this.program.core });
  }

  private receive(message: FromWorker | undefined): void {
    const { name } = this.program;
    const greets = message?.type === 'ready' && message.build === build && message.script === name;
    if (!this.ready && !greets) {
      this.fail(new Error(`its script is not the ${name} of this release`));
    } else if (message) {
      this.ready = true;
      this.stopWatchdog();
      this.events.message(message);
    }
  }

  private fail(cause: unknown): void {
    if (this.closed) return;
    this.close();
    this.events.failure((this.ready ? crashed : couldNotStart)(this.program, cause));
  }
}
