// The queue of calls. It is kept on this side, and the worker holds one job at a time, so a running
// job can be stopped by ending its worker, with no shared memory, and no other job is lost.
import { CommunityError } from '../../errors.js';
import type { Call } from '../../functions/call.js';
import { IdleTimer } from '../idle-timer.js';
import { AbortWatch } from './abort-watch.js';
import { inOwnRealm, snapshot } from './buffers.js';
import { Connection, type Program } from './connection.js';
import type { FromWorker } from './protocol.js';

interface Job extends Call {
  name: string;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
}

export class WorkerClient {
  /** Every unsettled job, oldest first. */
  private readonly jobs = new Set<Job>();
  private running: Job | undefined;
  private connection: Connection | undefined;
  private readonly aborts = new AbortWatch<Job>((jobs, reason) => {
    this.cancel(jobs, reason);
  });
  private spares: ArrayBuffer[] = [];
  private holdsLargeCore = false;
  private readonly idleTimer = new IdleTimer(() => {
    this.spares = [];
    if (this.holdsLargeCore) this.disconnect();
  });

  /** `program` is asked whenever a worker starts. */
  constructor(private program: () => Program) {}

  get threads(): number {
    return this.program().threads;
  }

  /** What `check` throws rejects the call. */
  call(name: string, check: () => Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const call = check();
      if (call.signal?.aborted) throw call.signal.reason;
      const request = snapshot(call.request, call.transfer ?? false, this.spares);
      const job: Job = { ...call, request, name, resolve, reject };
      this.jobs.add(job);
      if (job.signal) this.aborts.add(job.signal, job);
      this.advance();
    });
  }

  terminate(): void {
    this.spares = [];
    this.disconnect();
    const message = 'The worker was ended by terminate() before this call finished.';
    this.cancel([...this.jobs], new CommunityError('WORKER_FAILED', message));
  }

  /** Starts the next job, or first a worker for it. */
  private advance(): void {
    if (this.running) return;
    const [job] = this.jobs as Iterable<Job | undefined>;
    this.connection?.keepAlive(job !== undefined);
    if (!job) {
      if (this.holdsLargeCore || this.spares.length > 0) this.idleTimer.restart();
      return;
    }
    this.idleTimer.stop();
    this.connection ??= this.connect();
    if (!this.connection.ready) return;
    this.running = job;
    const { name, request, onProgress } = job;
    this.connection.post({ type: 'job', name, request, reportsProgress: Boolean(onProgress) });
  }

  private connect(): Connection {
    const connection: Connection = new Connection(this.program(), {
      message: (message) => {
        this.receive(message);
      },
      failure: (error) => {
        this.connection = undefined;
        this.recover(connection.ready, error);
      },
    });
    return connection;
  }

  /** A crash costs only the running job. A worker that cannot start would fail them all. */
  private recover(hadStarted: boolean, error: CommunityError): void {
    const { fallback } = this.program();
    if (hadStarted) {
      this.cancel(this.running ? [this.running] : [], error);
    } else if (fallback && error.code === 'OUT_OF_MEMORY') {
      this.program = () => fallback;
      this.advance();
    } else {
      this.cancel([...this.jobs], error);
    }
  }

  private disconnect(): void {
    this.holdsLargeCore = false;
    this.connection?.close();
    this.connection = undefined;
  }

  private receive(message: FromWorker): void {
    const job = this.running;
    if (job?.signal?.aborted) {
      // An earlier listener can keep the abort event from ours.
      this.cancel([job], job.signal.reason);
    } else if (job && message.type === 'progress') {
      const { onProgress } = job;
      try {
        onProgress?.(message.progress);
      } catch (error) {
        this.cancel([job], error);
      }
    } else if (job && (message.type === 'result' || message.type === 'failure')) {
      this.remove(job);
      if (message.type === 'result') job.resolve(inOwnRealm(message.output));
      else job.reject(new CommunityError(message.code, message.message));
      if (message.type === 'result') this.spares = message.spares;
      this.holdsLargeCore = message.core === 'large';
      if (message.core === 'lost') this.disconnect();
    }
    this.advance();
  }

  private cancel(jobs: Job[], reason: unknown): void {
    for (const job of jobs) {
      if (job === this.running) this.disconnect();
      this.remove(job);
      job.reject(reason);
    }
    this.advance();
  }

  private remove(job: Job): void {
    this.jobs.delete(job);
    if (job.signal) this.aborts.delete(job.signal, job);
    if (job === this.running) this.running = undefined;
  }
}
