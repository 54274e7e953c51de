// Reads a graphology graph from its own records of nodes and edges. Its public iteration gives an
// edge's ends as keys, and to look those up takes longer than to find the communities. The records
// are no public interface, so their shape is checked, and callers have a slower way without them.

import { isObject } from '../named-graph/checks.js';
import { resized } from '../named-graph/resized.js';
import type { NamedGraph } from '../named-graph/types.js';

interface EdgeRecord {
  source: object;
  target: object;
  attributes: Record<string, unknown>;
}

export interface Records {
  nodes: Map<string, object>;
  edges: Map<string, EdgeRecord>;
}

export type Ends = Pick<NamedGraph, 'source' | 'target' | 'ids'>;

/**
 * Below this, `forEach` is the quicker in a page's first call, by about 2 ms for 5,000 edges. On a
 * large graph it would make a call take up to twice as long as a plain loop does.
 */
const MANY_EDGES = 2 ** 15;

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

  /** Here, so that a first call, which runs unoptimised, needs no further call for each end. */
  static writeEnds(edges: Records['edges'], source: Uint32Array, target: Uint32Array): void {
    let position = 0;
    if (edges.size < MANY_EDGES) {
      edges.forEach((edge) => {
        source[position] = (edge.source as Position).#position;
        target[position++] = (edge.target as Position).#position;
      });
      return;
    }
    for (const list = [...edges.values()]; position < list.length; position++) {
      source[position] = (list[position].source as Position).#position;
      target[position] = (list[position].target as Position).#position;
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

// Each loop does one thing: the time goes to cache misses, which a short loop overlaps.

export function endsIn({ nodes, edges }: Records): Ends {
  let position = 0;
  nodes.forEach((node) => {
    Position.set(node, position++);
  });
  const source = resized(new Uint32Array(), edges.size);
  const target = resized(new Uint32Array(), edges.size);
  Position.writeEnds(edges, source, target);
  return { source, target, ids: [...nodes.keys()] };
}

/** Visits the edges that have this attribute. */
export function forEachValue(
  { edges }: Records,
  name: string,
  visit: (value: unknown, position: number) => void,
): void {
  let position = 0;
  if (edges.size < MANY_EDGES) {
    edges.forEach(({ attributes }) => {
      if (attributes[name] !== undefined) visit(attributes[name], position);
      position++;
    });
    return;
  }
  for (const list = [...edges.values()]; position < list.length; position++) {
    const value = list[position].attributes[name];
    if (value !== undefined) visit(value, position);
  }
}
