// Puts a named graph together, edge by edge.
import { type Assembled, type Choices, EdgeFacts } from './edge-facts.js';
import { GraphBuilder } from './graph-builder.js';
import type { NodeIndex } from './node-index.js';
import type { NodeId } from './types.js';

export class Assembly extends EdgeFacts {
  readonly nodes: NodeIndex;
  private readonly builder: GraphBuilder;

  constructor(choices: Choices, expectedEdges?: number) {
    super(choices, expectedEdges);
    this.builder = new GraphBuilder(expectedEdges);
    this.nodes = this.builder.nodes;
  }

  /** As `GraphBuilder.end`. */
  end(id: NodeId): number {
    return this.builder.end(id);
  }

  addEdge(source: number, target: number, stated?: boolean): void {
    this.builder.addEdge(source, target);
    this.endEdge(stated);
  }

  assemble(stated?: boolean): Assembled {
    return this.assembleOn(this.builder.finish(false), stated);
  }
}
