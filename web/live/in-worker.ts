// A live graph in a worker of its own. The page keeps only each node's label.
import { checkOptions, type Rules } from '../check/options.js';
import type { NodeId } from '../named-graph/types.js';
import type { Host } from '../runtime/hosts/host.js';
import { snapshot } from '../runtime/worker/buffers.js';
import { aWorkerUrl } from '../runtime/worker/options.js';
import type { LiveChanges, LiveUpdate, LiveWorkerGraph, LiveWorkerOptions } from '../types/live.js';
import { Channel } from './channel.js';
import { checkStart, liveRules, type Start } from './check-start.js';
import { checkResolution, checkUpdate } from './check-update.js';
import type { Outcome } from './engine.js';
import { disposable, disposed } from './handle.js';
import { IdMap } from './id-map.js';

export const workerRules: Rules<LiveWorkerOptions> = { ...liveRules, workerUrl: aWorkerUrl };

let abandoned: FinalizationRegistry<Channel> | undefined;

/** The channel holds no reference to this but through an unfinished call, so it can be collected. */
export class Remote {
  labels = new IdMap();
  private readonly channel: Channel;
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(host: Host, workerUrl: string | URL | undefined) {
    this.channel = new Channel(host, workerUrl);
    abandoned ??= new FinalizationRegistry(closeChannel);
    abandoned.register(this, this.channel);
  }

  get isOver(): boolean {
    return this.channel.ending !== undefined;
  }

  /** The buffers of `start` move to the worker. */
  start(start: Start): Promise<void> {
    return this.inTurn(async () => {
      this.note(start.ids, await this.channel.call('start', start));
    });
  }

  update(update: unknown): Promise<LiveChanges> {
    return this.change(
      () => checkUpdate(update),
      (checked) => this.channel.call('update', checked),
    );
  }

  setResolution(resolution: unknown): Promise<LiveChanges> {
    return this.change(
      () => checkResolution(resolution),
      (checked) => this.channel.call('setResolution', checked),
    );
  }

  read<Name extends 'result' | 'graph'>(name: Name): ReturnType<LiveWorkerGraph[Name]> {
    return this.inTurn(() => this.channel.call<'result' | 'graph'>(name)) as ReturnType<
      LiveWorkerGraph[Name]
    >;
  }

  dispose(): void {
    closeChannel(this.channel);
    this.labels = new IdMap();
  }

  /** The check copies the arguments now, but a refusal waits for its turn too. */
  private change<Request>(
    check: () => Request,
    send: (request: Request) => Promise<Outcome>,
  ): Promise<LiveChanges> {
    const checked = new Promise<Request>((resolve) => {
      resolve(check());
    });
    checked.catch(() => undefined);
    return this.inTurn(async () => {
      const { changes, gone } = await send(await checked);
      if (this.isOver) return changes;
      for (const id of gone) this.labels.delete(id);
      this.note(changes.ids, changes.membership);
      return changes;
    });
  }

  private note(ids: NodeId[], membership: Uint32Array): void {
    ids.forEach((id, position) => {
      this.labels.set(id, membership[position]);
    });
  }

  private inTurn<Answer>(call: () => Promise<Answer>): Promise<Answer> {
    const answer = this.lastCall.then(call);
    // The caller gets a promise of its own, so that a rejection that nobody handles is reported.
    const own = answer.then();
    this.lastCall = answer.then(ignore, ignore);
    return own;
  }
}

const ignore = (): undefined => undefined;

function closeChannel(channel: Channel): void {
  channel.close(disposed());
}

function handleOf(remote: Remote): LiveWorkerGraph {
  return disposable({
    update: (update: LiveUpdate) => remote.update(update),
    setResolution: (resolution: number) => remote.setResolution(resolution),
    labelOf: (id: unknown) => remote.labels.get(id),
    result: () => remote.read('result'),
    graph: () => remote.read('graph'),
    dispose() {
      remote.dispose();
    },
  });
}

export async function createInWorker(
  host: Host,
  graph: unknown,
  options: unknown,
): Promise<LiveWorkerGraph> {
  const { workerUrl, ...settings } = checkOptions('createLive', options, workerRules);
  const start = snapshot(checkStart(graph, settings), false, []) as Start;
  const remote = new Remote(host, workerUrl);
  await remote.start(start);
  return handleOf(remote);
}
