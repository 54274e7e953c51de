// The way to one live graph's worker. Unlike other workers it holds state, so it never restarts.
import source from 'embedded:live-script';
import { CommunityError } from '../errors.js';
import { type Host, scriptAt } from '../runtime/hosts/host.js';
import { inOwnRealm } from '../runtime/worker/buffers.js';
import { Connection } from '../runtime/worker/connection.js';
import type { FromWorker } from '../runtime/worker/protocol.js';
import { liveModule } from './core.js';
import type { LiveJobs } from './serve.js';

interface Job {
  name: string;
  request: unknown;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
}

export class Channel {
  /** Why no call can be made any more. */
  ending: CommunityError | undefined;
  private job: Job | undefined;
  private readonly connection: Connection;

  constructor({ spawn }: Host, url: string | URL | undefined) {
    const script = scriptAt(url, source);
    this.connection = new Connection(
      { name: 'live-script.js', script, core: 'live', threads: 1, spawn, module: liveModule },
      {
        message: (message) => {
          this.receive(message);
        },
        failure: (error) => {
          this.close(error);
        },
      },
    );
  }

  /** One call at a time. The request's buffers move to the worker. */
  call<Name extends keyof LiveJobs>(
    name: Name,
    ...[request]: Parameters<LiveJobs[Name]>
  ): Promise<ReturnType<LiveJobs[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.ending) throw this.ending;
      this.job = { name, request, resolve, reject };
      this.connection.keepAlive(true);
      if (this.connection.ready) this.post(this.job);
    });
  }

  close(reason: CommunityError): void {
    this.ending ??= reason;
    this.connection.close();
    this.job?.reject(reason);
    this.job = undefined;
  }

  private post({ name, request }: Job): void {
    this.connection.post({ type: 'job', name, request, reportsProgress: false });
  }

  private receive(message: FromWorker): void {
    const { job } = this;
    if (!job || message.type === 'progress') return;
    if (message.type === 'ready') return this.post(job);
    this.job = undefined;
    this.connection.keepAlive(false);
    if (message.type === 'result') return job.resolve(inOwnRealm(message.output));
    const error = new CommunityError(message.code, message.message);
    job.reject(error);
    if (message.core === 'lost') this.close(error);
  }
}
