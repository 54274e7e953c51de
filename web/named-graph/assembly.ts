// Puts a named graph together from edges and their fields. Adapters and readers differ only in
// what they do with the findings: the first refuse, the second can also warn.
import { EdgeFields, type Findings } from './edge-fields.js';
import { GraphBuilder } from './graph-builder.js';
import type { NodeIndex } from './node-index.js';
import type { NamedGraph } from './types.js';

export interface Assembled extends Findings {
  graph: NamedGraph;
  /** Whether undirected edges among directed ones were made to run both ways. */
  isMixed: boolean;
  /** If layers were asked for: each edge's, and the place of the first edge without one. */
  layers?: { of: string[]; gap?: number };
}

export class Assembly {
  readonly nodes: NodeIndex;
  /** Takes the fields of the edge that is added next. */
  readonly fields: EdgeFields;
  private readonly builder: GraphBuilder;
  /** The edges at which the kind changes, from undirected at first. */
  private readonly turns: number[] = [];
  private wasDirected = false;
  private directedCount = 0;
  private readonly layers: Assembled['layers'];

  constructor(
    private readonly choices: {
      weight?: unknown;
      directed?: boolean;
      layer?: string | number | null;
    },
    expectedEdges?: number,
  ) {
    this.builder = new GraphBuilder(expectedEdges);
    this.nodes = this.builder.nodes;
    const { weight, layer } = choices;
    this.fields = new EdgeFields(weight, expectedEdges, layer?.toString());
    this.layers = layer === undefined ? undefined : { of: [] };
  }

  get edgeCount(): number {
    return this.builder.edgeCount;
  }

  /** `usually` is the direction of an edge whose fields state none. */
  addEdge(source: number, target: number, usually = false): void {
    const directed = this.fields.directed ?? usually;
    if (directed !== this.wasDirected) this.turns.push(this.edgeCount);
    this.wasDirected = directed;
    if (directed) this.directedCount++;
    this.builder.addEdge(source, target);
    if (this.layers) {
      const { layer, place } = this.fields;
      const name = /^(?:string|number|boolean)$/.test(typeof layer) ? String(layer) : '';
      if (name === '') this.layers.gap ??= place;
      this.layers.of.push(name);
    }
    this.fields.next();
  }

  /** `stated` is the direction of a graph without edges. */
  assemble(stated = false): Assembled {
    const { edgeCount, directedCount } = this;
    const directed = this.choices.directed ?? (edgeCount > 0 ? directedCount > 0 : stated);
    const findings = this.fields.finish();
    const graph = this.builder.finish(directed, findings.weight);
    const isMixed = directed && directedCount > 0 && directedCount < edgeCount;
    return {
      ...findings,
      graph: isMixed ? this.mirrored(graph) : graph,
      isMixed,
      layers: this.layers,
    };
  }

  private mirrored(graph: NamedGraph): NamedGraph {
    const { source, target, weight, nodeCount, ids } = graph;
    const arcs = new GraphBuilder(2 * source.length - this.directedCount);
    source.forEach((from, edge) => {
      arcs.addEdge(from, target[edge], weight?.[edge]);
    });
    const bounds = [0, ...this.turns, source.length];
    for (let run = 0; run + 1 < bounds.length; run += 2) {
      for (let edge = bounds[run]; edge < bounds[run + 1]; edge++) {
        arcs.addEdge(target[edge], source[edge], weight?.[edge]);
        this.layers?.of.push(this.layers.of[edge]);
      }
    }
    return { ...arcs.finish(true), nodeCount, ids };
  }
}
