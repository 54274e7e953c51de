// The public shapes of the graphology entries. Their names are graphology-communities-louvain's.
import type { Attributes, GraphologyEdge, GraphologyGraph } from '../adapters/graphology-types.js';

/** The part of a graphology graph that is used. */
export interface LouvainGraph extends GraphologyGraph {
  hasNode(node: unknown): boolean;
  setNodeAttribute(node: unknown, name: string, value: unknown): unknown;
}

export interface LouvainOptions<NodeAttributes = Attributes, EdgeAttributes = Attributes> {
  /** The node attribute that `assign` sets; `'community'` by default. */
  nodeCommunityAttribute?: string;
  /**
   * The edges' weight attribute, `'weight'` by default; a function of the edge; or `null` to ignore
   * weights. A weight that is no number counts as 1.
   */
  getEdgeWeight?:
    | keyof EdgeAttributes
    | ((...edge: GraphologyEdge<NodeAttributes, EdgeAttributes>) => number)
    | null;
  /** Revisit only the nodes whose neighbours moved; true by default. */
  fastLocalMoves?: boolean;
  /** Visit the nodes in random order; true by default. With false, `rng` is not called. */
  randomWalk?: boolean;
  /** From 0; higher gives smaller communities. 1 by default. */
  resolution?: number;
  /** Gives a number from 0 to below 1, which seeds the call; `Math.random` by default. */
  rng?: () => number;
}

/** Each node's community, by key. Communities count from 0, in the order of their first nodes. */
export type LouvainMapping = Record<string, number>;

// An alias, as in the other package: an interface would not pass for a Record.
export type DetailedLouvainOutput = {
  communities: LouvainMapping;
  /** The number of communities. */
  count: number;
  /** How many gains were computed. */
  deltaComputations: number;
  /** Nested partitions in node order, from each node alone to the result. */
  dendrogram: Uint32Array[];
  /** The position of the result in `dendrogram`. */
  level: number;
  /** At `resolution`. */
  modularity: number;
  /**
   * For each partition of `dendrogram`, the net moves that lead to the next: how many communities
   * fewer it has. Without `fastLocalMoves`, each entry is a list that ends with 0.
   */
  moves: number[] | number[][];
  /** A lower bound: one visit to each node of each level. */
  nodesVisited: number;
  resolution: number;
};

type Answer<Value, Promised> = Promised extends true ? Promise<Value> : Value;

/** `louvain` or `leiden`, with its variants. */
export interface Detector<Options = LouvainOptions, Promised extends boolean = false> {
  /** Returns each node's community. */
  (graph: LouvainGraph, options?: Options): Answer<LouvainMapping, Promised>;
  /** Writes each node's community into its attributes. */
  assign(graph: LouvainGraph, options?: Options): Answer<void, Promised>;
  /** Returns the communities, their hierarchy and figures about the run. */
  detailed(graph: LouvainGraph, options?: Options): Answer<DetailedLouvainOutput, Promised>;
  /** What an option is when it is left out. A change to this object holds for later calls. */
  readonly defaults: Required<LouvainOptions>;
}
