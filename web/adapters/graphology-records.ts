// Reads a graphology graph from its own records of nodes and edges. Its public iteration gives an
// edge's ends as keys, and to look those up takes longer than to find the communities. The records
// are no public interface, so their shape is checked, and callers have a slower way without them.

import { isObject } from '../named-graph/checks.js';
import { resized } from '../named-graph/resized.js';
import type { Ends } from '../named-graph/graph-builder.js';

interface EdgeRecord {
  source: object;
  target: object;
  attributes: Record<string, unknown>;
}

export interface Records {
  nodes: Map<string, object>;
  edges: Map<string, EdgeRecord>;
}

/** Sees the value of one attribute, on the edges that have it. */
export interface Attribute {
  name: string;
  visit(value: unknown, position: number): void;
}

/** An engine swaps in optimised code soonest at a call. */
const EDGES_AT_ONCE = 512;

/** A constructor that returns an object makes its subclass put private fields on that object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Host {
  constructor(object: object) {
    return object;
  }
}

/**
 * A WeakMap from records to positions, without the hashing. No other code can see the field.
 * For 800,000 edges a Map takes 130 ms and this 34, in a drop-in call of 196.
 */
class Position extends Host {
  #position = 0;

  /**
   * Here, so that a first call, which runs unoptimised, needs no further call for each end. The time
   * goes to cache misses, so each record is visited once, in a short loop that overlaps them.
   */
  static read(
    edges: EdgeRecord[],
    start: number,
    { source, target }: Ends,
    attribute?: Attribute,
  ): void {
    const end = Math.min(start + EDGES_AT_ONCE, edges.length);
    for (let position = start; position < end; position++) {
      const edge = edges[position];
      source[position] = (edge.source as Position).#position;
      target[position] = (edge.target as Position).#position;
      const value = attribute && edge.attributes[attribute.name];
      if (value !== undefined) attribute?.visit(value, position);
    }
  }

  static set(record: object, position: number): void {
    (#position in record ? record : new Position(record)).#position = position;
  }
}

export function recordsOf(graph: { size: number }): Records | undefined {
  const { _nodes: nodes, _edges: edges } = graph as { _nodes?: unknown; _edges?: unknown };
  if (!(nodes instanceof Map && edges instanceof Map)) return undefined;
  if (edges.size !== graph.size) return undefined;
  const [edge] = edges.values() as Iterable<unknown>;
  if (!isObject(edge) || !isObject(edge.attributes)) return undefined;
  const isNodeRecord = (end: unknown): boolean =>
    isObject(end) && nodes.get(end.key) === end && Object.isExtensible(end);
  if (!isNodeRecord(edge.source) || !isNodeRecord(edge.target)) return undefined;
  return { nodes: nodes as Records['nodes'], edges: edges as Records['edges'] };
}

export function endsIn({ nodes, edges }: Records, attribute?: Attribute): Ends {
  let position = 0;
  nodes.forEach((node) => {
    Position.set(node, position++);
  });
  const list = [...edges.values()];
  const column = (): Uint32Array => resized(new Uint32Array(), list.length);
  const ends = { source: column(), target: column(), ids: [...nodes.keys()] };
  for (let start = 0; start < list.length; start += EDGES_AT_ONCE) {
    Position.read(list, start, ends, attribute);
  }
  return ends;
}
