// One worker's life: start, handshake, messages, end. After `close` it reports nothing more.
import build from 'embedded:build';
import { CommunityError, messageOf } from '../../errors.js';
import { buffersOf } from './buffers.js';
import type { FromWorker, ScriptName, ToWorker } from './protocol.js';
import type { Script, Thread, ThreadEvents } from './spawn.js';

/** What a worker runs. */
export interface Program {
  name: ScriptName;
  script: Script;
  spawn(script: Script, events: ThreadEvents): Thread;
  loadModule(): Promise<object>;
}

export interface ConnectionEvents {
  message(message: FromWorker): void;
  /** The connection has closed itself. */
  failure(error: CommunityError): void;
}

/** A script that loads but is not ours never answers, so the wait has an end. */
const START_SECONDS = 30;

const hostingAdvice = (name: ScriptName): string =>
  "A Content-Security-Policy must allow worker-src blob:, or else host this release's " +
  `'communities-wasm/${name}' on the page's origin and pass its address to ` +
  'createWorker({ workerUrl }).';
const CRASH_ADVICE = 'The next call starts a new one; if that fails too, memory may be short.';

export class Connection {
  /** Whether the worker has started and can take jobs. */
  ready = false;
  private closed = false;
  private keepsAlive = true;
  private thread: Thread | undefined;
  private readonly watchdog: ReturnType<typeof setInterval>;

  constructor(
    private readonly program: Program,
    private readonly events: ConnectionEvents,
  ) {
    // Ticks, not one timeout: time in which this thread was too busy to listen must not count.
    let seconds = 0;
    this.watchdog = setInterval(() => {
      if (++seconds >= START_SECONDS) this.fail(`no answer in ${String(seconds)} seconds`);
    }, 1000);
    // In Node it is the worker that holds the process, and only while a call waits.
    (this.watchdog as { unref?: () => void }).unref?.();
    this.start().catch((error: unknown) => {
      this.fail(messageOf(error));
    });
  }

  post(message: ToWorker): void {
    try {
      this.thread?.post(message, message.type === 'job' ? buffersOf(message.request) : []);
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  keepAlive(alive: boolean): void {
    this.keepsAlive = alive;
    this.thread?.keepAlive(alive);
  }

  close(): void {
    this.closed = true;
    clearInterval(this.watchdog);
    this.thread?.stop();
    this.thread = undefined;
  }

  private async start(): Promise<void> {
    // In this order, the first call's task need not also start the worker.
    const module = await this.program.loadModule();
    if (this.closed) return;
    this.thread = this.program.spawn(this.program.script, {
      message: (data) => {
        if (!this.closed) this.receive(data as FromWorker | undefined);
      },
      error: (reason) => {
        this.fail(reason);
      },
    });
    this.thread.keepAlive(this.keepsAlive);
    this.post({ type: 'module', module });
  }

  private receive(message: FromWorker | undefined): void {
    const { name } = this.program;
    const greets = message?.type === 'ready' && message.build === build && message.script === name;
    if (!this.ready && !greets) {
      this.fail(`its script is not the ${name} of this release`);
    } else if (message) {
      this.ready = true;
      clearInterval(this.watchdog);
      this.events.message(message);
    }
  }

  private fail(reason: string): void {
    if (this.closed) return;
    this.close();
    const { name, script } = this.program;
    const worker = 'url' in script ? `The worker at ${script.url}` : 'The worker';
    const message = this.ready
      ? `${worker} crashed (${reason}). ${CRASH_ADVICE}`
      : `${worker} could not start (${reason}). ${hostingAdvice(name)}`;
    this.events.failure(new CommunityError('WORKER_FAILED', message));
  }
}
