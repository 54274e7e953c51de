// All of a graph's edges but their ends: weights, directions and layers. Adapters and readers differ
// only in what they do with the findings: the first refuse, the second can also warn.
import { EdgeFields, type Findings } from './edge-fields.js';
import { type Ends, GraphBuilder, graphOf } from './graph-builder.js';
import type { NamedGraph } from './types.js';

export interface Assembled extends Findings {
  graph: NamedGraph;
  /** Whether undirected edges among directed ones were made to run both ways. */
  isMixed: boolean;
  /** Those edges, in the order in which their reverses were added. */
  mirrored: number[];
  /** If layers were asked for, three entries for each edge: its layer, where that ends, and its place. */
  times?: unknown[];
}

export interface Choices {
  weight?: unknown;
  directed?: boolean;
  layer?: string | number | null;
  until?: string | number;
}

export class Directions {
  /** The edges at which the kind changes, from undirected at first. */
  readonly turns: number[] = [];
  directedCount = 0;
  private count = 0;
  private last = false;

  add(directed: boolean, edges = 1): void {
    if (directed !== this.last) this.turns.push(this.count);
    this.last = directed;
    this.count += edges;
    if (directed) this.directedCount += edges;
  }
}

export class EdgeFacts {
  /** Takes the fields of the edge that ends next. */
  readonly fields: EdgeFields;
  directions = new Directions();
  readonly times: Assembled['times'];

  constructor(
    private readonly choices: Choices,
    expectedEdges?: number,
  ) {
    const { weight, layer, until } = choices;
    this.fields = new EdgeFields(weight, expectedEdges, [layer, until].filter(Boolean).map(String));
    if (layer !== undefined) this.times = [];
  }

  get edgeCount(): number {
    return this.fields.edge;
  }

  /** `stated` is the direction that the input states for its edges, if any. */
  endEdge(stated?: boolean): void {
    const { fields } = this;
    this.directions.add(fields.directed ?? stated ?? fields.hinted ?? false);
    this.times?.push(fields.layer, fields.until, fields.place);
    fields.next();
  }

  /** `stated` is the direction of a graph without edges. */
  assembleOn(ends: Ends, stated = false): Assembled {
    const { edgeCount, times } = this;
    const { directedCount } = this.directions;
    const directed = this.choices.directed ?? (edgeCount > 0 ? directedCount > 0 : stated);
    const findings = this.fields.finish();
    const graph = graphOf(ends, findings.weight, directed);
    const isMixed = directed && directedCount > 0 && directedCount < edgeCount;
    const mirrored: number[] = [];
    return {
      ...findings,
      graph: isMixed ? this.withReverses(graph, mirrored) : graph,
      isMixed,
      mirrored,
      times,
    };
  }

  private withReverses(graph: NamedGraph, mirrored: number[]): NamedGraph {
    const { source, target, weight, nodeCount, ids } = graph;
    const { turns, directedCount } = this.directions;
    const arcs = new GraphBuilder(2 * source.length - directedCount);
    source.forEach((from, edge) => {
      arcs.addEdge(from, target[edge], weight?.[edge]);
    });
    const bounds = [0, ...turns, source.length];
    for (let run = 0; run + 1 < bounds.length; run += 2) {
      for (let edge = bounds[run]; edge < bounds[run + 1]; edge++) {
        arcs.addEdge(target[edge], source[edge], weight?.[edge]);
        mirrored.push(edge);
      }
    }
    return { ...arcs.finish(true), nodeCount, ids };
  }
}
