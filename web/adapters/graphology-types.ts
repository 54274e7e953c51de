// The shapes of graphology's graphs, as far as they are read.
import type { AdapterOptions } from '../named-graph/types.js';

// As in graphology's own types, so that an accessor may read any attribute of an untyped graph.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Attributes = Record<string, any>;

/** What graphology tells a callback about an edge. */
export type GraphologyEdge<NodeAttributes = Attributes, EdgeAttributes = Attributes> = [
  edge: string,
  attributes: EdgeAttributes,
  source: string,
  target: string,
  sourceAttributes: NodeAttributes,
  targetAttributes: NodeAttributes,
  undirected: boolean,
];

/** The part of a graphology graph that is read, so that these types need no other package. */
export interface GraphologyGraph<NodeAttributes = Attributes, EdgeAttributes = Attributes> {
  readonly type: string;
  readonly size: number;
  readonly directedSize: number;
  getNodeAttributes(node: unknown): NodeAttributes;
  getEdgeAttributes(edge: unknown): EdgeAttributes;
  forEachNode(callback: (node: string) => void): void;
  forEachEdge(callback: (...edge: GraphologyEdge<NodeAttributes, EdgeAttributes>) => void): void;
}

/** What a graphology graph's `export()` returns. */
export interface GraphologyJson<NodeAttributes = Attributes, EdgeAttributes = Attributes> {
  options?: { type?: string };
  nodes: readonly { key: string | number; attributes?: NodeAttributes }[];
  edges: readonly {
    key?: string | number;
    source: string | number;
    target: string | number;
    attributes?: EdgeAttributes;
    undirected?: boolean;
  }[];
}

export type GraphologyOptions<
  NodeAttributes = Attributes,
  EdgeAttributes = Attributes,
> = AdapterOptions<GraphologyEdge<NodeAttributes, EdgeAttributes>>;
