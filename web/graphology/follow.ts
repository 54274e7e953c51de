// Keeps a node attribute of a graphology graph in step with a live graph in a worker.
import { convertGraphology, isGraphology } from '../adapters/graphology-conversion.js';
import { mustBe } from '../check/messages.js';
import { aFunction, checkOptions, rule, type Rules } from '../check/options.js';
import { checkStart, type Start } from '../live/check-start.js';
import { checkResolution } from '../live/check-update.js';
import { Remote, workerRules } from '../live/in-worker.js';
import { hasMethods } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import type { Host } from '../runtime/hosts/host.js';
import { snapshot } from '../runtime/worker/buffers.js';
import type { LiveChanges } from '../types/live.js';
import { EditLog } from './edit-log.js';
import type { FollowedGraph, Follower, FollowOptions } from './follow-types.js';

const RULES: Rules<FollowOptions> = {
  ...workerRules,
  nodeCommunityAttribute: rule('a string', (name) => typeof name === 'string'),
  getEdgeWeight: rule(
    "an attribute's name, a function or null",
    (value) => value === null || ['string', 'function'].includes(typeof value),
  ),
  onChange: aFunction,
  onError: aFunction,
};

interface Waiter {
  resolve(): void;
  reject(reason: unknown): void;
}

/** One batch is under way at a time, and the edits that come meanwhile form the next. */
class Following {
  private readonly log: EditLog;
  private readonly remote: Remote;
  private readonly attribute: string;
  private readonly listeners: [name: never, listener: never][];
  private isWorking = false;
  private isStopped = false;
  private resolution: number | undefined;
  /** The calls of `settled` that the next batch answers. */
  private readonly waiters: Waiter[] = [];
  /** What went wrong in this batch, and what ended the following. Anything can be thrown. */
  private mishap: { error: unknown } | undefined;
  private fatal: { error: unknown } | undefined;

  constructor(
    host: Host,
    private readonly graph: FollowedGraph,
    private readonly options: FollowOptions,
  ) {
    const { getEdgeWeight = 'weight', directed = graph.type !== 'undirected' } = options;
    const { objective, resolution, seed, initial } = options;
    this.attribute = options.nodeCommunityAttribute ?? 'community';
    this.log = new EditLog(
      graph,
      getEdgeWeight,
      this.attribute,
      directed,
      (error) => (this.mishap ??= { error }),
    );
    const converted = convertGraphology(graph, this.log.startWeights(), directed);
    const checked = checkStart(converted, { objective, resolution, seed, initial });
    const start = snapshot(checked, false, []) as Start;

    this.remote = new Remote(host, options.workerUrl);
    this.listeners = Object.entries(this.log.listeners).map(([name, note]) => {
      const listener = (event: never): void => {
        note(event);
        void this.work();
      };
      return [name, listener] as [never, never];
    });
    // Ahead of the others, so that what a listener does to an edge is heard after its own event.
    for (const [name, listener] of this.listeners) graph.prependListener(name, listener);
    void this.work(start);
  }

  async settled(): Promise<void> {
    if (this.fatal) throw this.fatal.error;
    if (this.isStopped) return;
    await new Promise<void>((resolve, reject) => {
      this.waiters.push({ resolve, reject });
      void this.work();
    });
  }

  async setResolution(resolution: unknown): Promise<void> {
    this.resolution = checkResolution(resolution);
    await this.settled();
  }

  stop(): void {
    this.isStopped = true;
    for (const [name, listener] of this.listeners) this.graph.removeListener(name, listener);
    this.remote.dispose();
  }

  private async work(start?: Start): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    if (start) await this.attempt([], () => this.begin(start));
    do {
      // Edits that are made in one go belong in one batch.
      await Promise.resolve();
      await this.attempt(this.waiters.splice(0), () => this.sendBatch());
    } while (this.waiters.length > 0 || !(this.isStopped || this.log.isEmpty));
    this.isWorking = false;
  }

  private async begin(start: Start): Promise<void> {
    await this.remote.start(start);
    const { ids, membership, count, quality } = await this.remote.read('result');
    this.show({ ids, membership, count, quality });
  }

  private async sendBatch(): Promise<void> {
    const { resolution, remote } = this;
    this.resolution = undefined;
    if (!this.log.isEmpty) {
      // Parallel edges whose weights lie further apart than a sum can hold get an update refused.
      await this.sendEdits().catch((error: unknown) => {
        if (remote.isOver) throw error;
        this.log.forgetAll();
        return this.sendEdits();
      });
    }
    if (resolution !== undefined) this.show(await remote.setResolution(resolution));
  }

  private async sendEdits(): Promise<void> {
    const update = this.log.take(this.remote.labels);
    this.show(await this.remote.update(update), update.addNodes);
  }

  /** A node that was dropped and added again has lost its attribute, though not its label. */
  private show(changes: LiveChanges, added: NodeId[] = []): void {
    const { graph, attribute: name } = this;
    const { onChange } = this.options;
    for (const id of changes.ids.concat(added)) {
      if (this.isStopped) return;
      const label = this.remote.labels.get(id);
      if (!graph.hasNode(id) || graph.getNodeAttributes(id)[name] === label) continue;
      this.guard(() => graph.setNodeAttribute(id, name, label));
    }
    if (this.isStopped || !onChange) return;
    // The caller will want to set attributes too, which fails for a node that is gone by now.
    const isThere = changes.ids.map((id) => graph.hasNode(id));
    const ids = changes.ids.filter((_, i) => isThere[i]);
    const membership = changes.membership.filter((_, i) => isThere[i]);
    this.guard(() => onChange({ ...changes, ids, membership }));
  }

  /** For the user's own code, whose failure must not end the following. */
  private guard(call: () => unknown): void {
    try {
      call();
    } catch (error) {
      this.mishap ??= { error };
    }
  }

  /** A step that fails leaves the live graph behind the graph for good. */
  private async attempt(waiters: Waiter[], step: () => Promise<void>): Promise<void> {
    try {
      if (!this.isStopped) await step();
    } catch (error) {
      if (!this.isStopped) this.mishap = this.fatal = { error };
      this.stop();
    }
    const { mishap, fatal } = this;
    const { onError } = this.options;
    this.mishap = undefined;
    const failure = fatal ?? (onError ? undefined : mishap);
    if (failure) waiters.push(...this.waiters.splice(0));
    if (mishap && (onError || waiters.length === 0)) {
      queueMicrotask(() => {
        if (!onError) throw mishap.error;
        onError(mishap.error);
      });
    }
    for (const waiter of waiters) {
      if (failure) waiter.reject(failure.error);
      else waiter.resolve();
    }
  }
}

export function follow(host: Host, graph: unknown, options: unknown): Follower {
  if (!isGraphology(graph) || !hasMethods(graph, 'prependListener')) {
    throw mustBe('INVALID_GRAPH', 'graph', 'a graphology instance', graph);
  }
  const checked = checkOptions('followGraphology', options, RULES);
  const following = new Following(host, graph as FollowedGraph, checked);
  return {
    settled: () => following.settled(),
    setResolution: (resolution) => following.setResolution(resolution),
    stop() {
      following.stop();
    },
  };
}
