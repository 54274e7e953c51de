// A graph as every function takes it.

/** A node's own name. */
export type NodeId = string | number;

/** The part of an Apache Arrow vector by which it is known, so that these types need no other package. */
export interface ArrowColumn {
  readonly length: number;
  readonly nullCount: number;
  toArray(): unknown;
  // Only with `any` does a class fit, while code that indexes `Numbers` still compiles.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [key: string]: any;
}

/** A plain array, any numeric typed array, or an Apache Arrow column. */
export type Numbers = ArrayLike<number> | ArrayLike<bigint> | ArrowColumn;

/** Node ids: whole numbers from 0. `Uint32Array` and `Int32Array` are the fastest. */
export type Ids = Numbers;

/** What a graph may hold beside its edges' ends. */
export interface GraphAttributes<Id extends NodeId = NodeId> {
  /** One weight an edge; 1 by default. Repeated edges add up, and weight 0 is no edge. */
  weight?: Numbers;
  /** The largest id plus 1 by default. */
  nodeCount?: number;
  /** False by default. */
  directed?: boolean;
  /** One size a node; 1 by default. Size limits and all objectives but modularity use it. */
  nodeSize?: Numbers;
  /** Each node's own name. Computations do not read it. */
  ids?: Id[];
}

/** Edge i joins `source[i]` to `target[i]`, or else `edges[2 * i]` to `edges[2 * i + 1]`. */
export type Graph<Id extends NodeId = NodeId> = ({ source: Ids; target: Ids } | { edges: Ids }) &
  GraphAttributes<Id>;

/** What the nodes of a graph, or of a list of graphs, go by: their ids, or else their numbers. */
export type IdOf<Input> = Input extends readonly (infer Layer)[]
  ? IdOf<Layer>
  : Input extends { ids: readonly (infer Id extends NodeId)[] }
    ? Id
    : Input extends { ids?: readonly (infer Id extends NodeId)[] }
      ? 'ids' extends keyof Input
        ? Id | number
        : number
      : number;
