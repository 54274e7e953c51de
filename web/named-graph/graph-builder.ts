// Collects a graph edge by edge, in typed arrays that grow. The adapters and the readers fill it.
import { checkLimit } from '../check/graph.js';
import { MAX_EDGES } from '../constants.js';
import { NodeIndex } from './node-index.js';
import { resized } from './resized.js';
import { NAMES_AT_ONCE } from './slots.js';
import type { NamedGraph, NodeId } from './types.js';

export type Ends = Pick<NamedGraph, 'source' | 'target' | 'ids'>;

export function graphOf(
  { source, target, ids }: Ends,
  weight: Float64Array | undefined,
  directed: boolean,
): NamedGraph {
  return { source, target, ...(weight && { weight }), nodeCount: ids.length, directed, ids };
}

const FIRST_CAPACITY = 256;
/** For fewer, compiling the lookup of many names at a time takes longer than it saves. */
const MANY_EDGES = 2 ** 17;

export class GraphBuilder {
  readonly nodes = new NodeIndex();
  edgeCount = 0;
  private source: Uint32Array;
  private target: Uint32Array;
  private weight: Float64Array | undefined;
  /** The names that wait for their nodes, and the first edge that may have one as an end. */
  private readonly names: NodeId[] = [];
  private nameCount = 0;
  private firstWaiting = 0;
  private readonly found = new Int32Array(NAMES_AT_ONCE);

  /** An exact `expectedEdges` saves all copying. */
  constructor(expectedEdges = FIRST_CAPACITY) {
    checkLimit(expectedEdges, MAX_EDGES, 'edges');
    // Neither is a copy of the other, which would touch all their memory before an edge is checked.
    this.source = resized(new Uint32Array(), expectedEdges);
    this.target = resized(new Uint32Array(), expectedEdges);
  }

  /**
   * Stands for the node of this name as an end of the next edge. Names are looked up many at a
   * time, so `nodes` has them only after `finish`.
   */
  end(id: NodeId): number {
    const isQuick = typeof id === 'number' || this.source.length < MANY_EDGES;
    if (isQuick && this.nameCount === 0) return this.nodes.intern(id);
    this.names[this.nameCount] = id;
    return ~this.nameCount++;
  }

  /** Joins two numbers from `nodes` or `end`. The graph has weights once an edge has; the others get 1. */
  addEdge(source: number, target: number, weight?: number): void {
    const edge = this.edgeCount;
    if (edge === this.source.length) {
      checkLimit(edge + 1, MAX_EDGES, 'edges or more');
      this.resize(Math.min(2 * edge + FIRST_CAPACITY, MAX_EDGES));
    }
    this.source[edge] = source;
    this.target[edge] = target;
    if (weight !== undefined) {
      this.weight ??= resized(new Float64Array(), this.source.length).fill(1, 0, edge);
    }
    if (this.weight) this.weight[edge] = weight ?? 1;
    this.edgeCount = edge + 1;
    if (this.nameCount === 0) this.firstWaiting = edge + 1;
    else if (this.nameCount + 2 > NAMES_AT_ONCE) this.lookUpNames();
  }

  /** Each array fills its own buffer, so `transfer: true` can move it. */
  finish(directed: boolean): NamedGraph {
    if (this.nameCount > 0) this.lookUpNames();
    if (this.edgeCount < this.source.length) this.resize(this.edgeCount);
    const { source, target, weight } = this;
    return graphOf({ source, target, ids: this.nodes.ids }, weight, directed);
  }

  private lookUpNames(): void {
    const { source, target, found, edgeCount } = this;
    this.nodes.internAll(this.names, this.nameCount, found);
    for (let edge = this.firstWaiting; edge < edgeCount; edge++) {
      if (~source[edge] >= 0) source[edge] = found[~source[edge]];
      if (~target[edge] >= 0) target[edge] = found[~target[edge]];
    }
    this.nameCount = 0;
    this.firstWaiting = edgeCount;
  }

  private resize(length: number): void {
    this.source = resized(this.source, length);
    this.target = resized(this.target, length);
    this.weight &&= resized(this.weight, length);
  }
}
