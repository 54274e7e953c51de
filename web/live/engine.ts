// One live graph on a core instance of its own, which nothing else can release or break. It takes
// checked requests, on the caller's thread or in a worker.
import type { CoreChanges, CoreLiveOptions, CoreRefusal, LiveCore } from '../../bindings/live.js';
import { mustBe, show } from '../check/messages.js';
import { CommunityError, isOutOfMemory, messageOf } from '../errors.js';
import { at } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import { errorOf, isFailure } from '../runtime/core/failures.js';
import type { Subgraph } from '../types/index.js';
import type { LiveChanges, LiveResult } from '../types/live.js';
import type { Start } from './check-start.js';
import type { CheckedUpdate } from './check-update.js';
import { Numbering } from './numbering.js';

/** What a call changed, and the nodes that it removed. */
export interface Outcome {
  changes: LiveChanges;
  gone: NodeId[];
}

/**
 * Wasm memory never shrinks. So a graph that has fallen to this share of its largest size, counted in
 * nodes and pairs, moves to a new instance. Bytes would not do, as they differ between builds, and
 * the move has a say in later labels.
 */
const SHRUNKEN_SHARE = 0.25;
const LEAST_SIZE_WORTH_MOVING = 2 ** 15;

function refusalOf({ refused, edge, weight }: CoreRefusal, update: CheckedUpdate): CommunityError {
  if (refused === 'overflow') {
    const expected = 'small enough to keep the total weight within 1e307';
    const given = update.addEdges.weight[edge];
    return mustBe('INVALID_GRAPH', at('addEdges', edge, '[2]'), expected, given);
  }
  const { source, target, weight: amount } = update.removeEdges;
  const pair = `[${show(source[edge])}, ${show(target[edge])}]`;
  const fault =
    weight === 0
      ? `is ${pair}, but the graph has no such edge`
      : `takes ${String(amount[edge])} off ${pair}, which weighs only ${String(weight)}`;
  return new CommunityError('INVALID_GRAPH', `${at('removeEdges', edge)} ${fault}.`);
}

function brokenBy(cause: unknown, outcome: string): CommunityError {
  const lacksMemory = isFailure(cause) ? cause.failure === 'OUT_OF_MEMORY' : isOutOfMemory(cause);
  if (lacksMemory) {
    const need = 'It needs about 70 bytes an edge and 300 a node, and can get 4 GB at most.';
    return new CommunityError(
      'OUT_OF_MEMORY',
      `The live graph ran out of memory${outcome}. ${need}`,
    );
  }
  if (isFailure(cause)) return errorOf(cause);
  if (cause instanceof CommunityError) return cause;
  const message = `The live graph's core failed (${messageOf(cause)})${outcome}.`;
  return new CommunityError('WASM_FAILED', message, { cause });
}

export class LiveEngine {
  /** By number, after the last finished call. */
  labels: number[] = [];
  private core!: LiveCore | CommunityError;
  private numbering!: Numbering;
  private largestSize = 0;
  private readonly options: CoreLiveOptions;

  constructor(
    private readonly startCore: () => LiveCore,
    start: Start,
  ) {
    this.options = { ...start.options, initial: undefined };
    try {
      this.begin(start);
    } catch (error) {
      throw brokenBy(error, '');
    }
  }

  get isLost(): boolean {
    return this.core instanceof CommunityError;
  }

  labelOf(id: unknown): number | undefined {
    const node = this.numbering.find(id);
    return node === undefined ? undefined : this.labels[node];
  }

  update(update: CheckedUpdate): Outcome {
    const numbered = this.numbering.number(update);
    const answer = this.call((core) => core.update(numbered.edits));
    if ('refused' in answer) throw refusalOf(answer, update);
    const gone = numbered.commit();
    const changes = this.take(answer);
    this.followSize(this.numbering.count + answer.pairCount);
    return { changes, gone };
  }

  setResolution(resolution: number): Outcome {
    const answer = this.call((core) => core.setResolution(resolution));
    this.options.resolution = resolution;
    return { changes: this.take(answer), gone: [] };
  }

  result(): LiveResult {
    return { ...this.call((core) => core.result()), ids: this.numbering.ids() };
  }

  graph(withResidues = false): Subgraph {
    return { ...this.call((core) => core.graph(withResidues)), ids: this.numbering.ids() };
  }

  /** Changes nothing if it throws. */
  private begin({ graph, ids, options }: Start): void {
    const numbering = new Numbering(ids);
    const core = this.startCore();
    this.labels = Array.from(core.start(graph, options).membership);
    this.core = core;
    this.numbering = numbering;
    this.largestSize = ids.length + graph.source.length / (graph.target ? 1 : 2);
  }

  private call<Answer>(ask: (core: LiveCore) => Answer): Answer {
    if (this.core instanceof CommunityError) throw this.core;
    try {
      return ask(this.core);
    } catch (error) {
      this.core = brokenBy(error, ', and it is lost; labelOf still gives its last labels');
      throw this.core;
    }
  }

  private take({ nodes, membership, count, quality }: CoreChanges): LiveChanges {
    nodes.forEach((node, position) => {
      this.labels[node] = membership[position];
    });
    return { ids: this.numbering.idsOf(nodes), membership, count, quality };
  }

  private followSize(size: number): void {
    const largest = (this.largestSize = Math.max(this.largestSize, size));
    if (largest < LEAST_SIZE_WORTH_MOVING || size > SHRUNKEN_SHARE * largest) return;
    this.largestSize = size;
    try {
      const { ids, weight, nodeSize, ...edges } = this.graph(true);
      const options = { ...this.options, initial: this.result().membership };
      this.begin({ graph: { ...edges, weight, nodeSize }, ids, options });
    } catch {
      // The update has been made. Without memory for a second instance, the first one goes on.
    }
  }
}
