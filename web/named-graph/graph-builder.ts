// Collects a graph edge by edge, in typed arrays that grow. The adapters and the readers fill it.
import { checkLimit } from '../check/graph.js';
import { MAX_EDGES } from '../constants.js';
import { NodeIndex } from './node-index.js';
import { resized } from './resized.js';
import type { NamedGraph } from './types.js';

const FIRST_CAPACITY = 256;

export class GraphBuilder {
  readonly nodes = new NodeIndex();
  edgeCount = 0;
  private source: Uint32Array;
  private target: Uint32Array;
  private weight: Float64Array | undefined;

  /** An exact `expectedEdges` saves all copying. */
  constructor(expectedEdges = FIRST_CAPACITY) {
    checkLimit(expectedEdges, MAX_EDGES, 'edges');
    // Neither is a copy of the other, which would touch all their memory before an edge is checked.
    this.source = resized(new Uint32Array(), expectedEdges);
    this.target = resized(new Uint32Array(), expectedEdges);
  }

  /** Joins two numbers from `nodes`. The graph has weights once an edge has; the others get 1. */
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
  }

  /** Each array fills its own buffer, so `transfer: true` can move it. `given` are weights kept apart. */
  finish(directed: boolean, given?: Float64Array): NamedGraph {
    if (this.edgeCount < this.source.length) this.resize(this.edgeCount);
    const { source, target, weight = given } = this;
    const { ids } = this.nodes;
    return { source, target, ...(weight && { weight }), nodeCount: ids.length, directed, ids };
  }

  private resize(length: number): void {
    this.source = resized(this.source, length);
    this.target = resized(this.target, length);
    this.weight &&= resized(this.weight, length);
  }
}
